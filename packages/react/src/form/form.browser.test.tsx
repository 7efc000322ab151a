import { checkbox, field, group, list } from '@fieldwright/core';
import {
  CustomTextField,
  ErrorSummary,
  Form,
  SubmitButton,
  TextArea,
  useForm,
  useInput,
  useList,
  useWatch,
  When,
} from '@fieldwright/react';
import { StrictMode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  fill,
  keys,
  mount,
  pause,
  placeCaret,
  serve,
  textAndCaret,
  undo,
} from '../../../../tests/support/browser.tsx';
import { submittedTo } from '../../../../tests/support/form-page.tsx';

const Text = ({ of, label = of.name, ...viewModel }) => (
  <CustomTextField field={of} viewModel={{ label, ...viewModel }} />
);
const Box = ({ of }) => <input aria-label={of.name} {...useInput(of).inputProps} />;

/** A form with every top-level field, unless `draw` draws them. */
function createPage(declaration, { draw, formProps = {}, ...options } = {}) {
  const page = { onSubmit: vi.fn() };
  page.Page = function Page(props) {
    const form = useForm(declaration, { onSubmit: page.onSubmit, ...options, ...props.options });
    page.form = form;
    return (
      <Form form={form} {...formProps}>
        {draw?.(form.fields, { ...props, form }) ??
          Object.values(form.fields).map((each) => <Text key={each.key} of={each} />)}
        <SubmitButton>Send</SubmitButton>
        <button type="reset">Reset</button>
      </Form>
    );
  };
  return page;
}

function mountForm(...args) {
  const page = createPage(...args);
  const draw = (props) => (
    <StrictMode>
      <page.Page {...props} />
    </StrictMode>
  );
  const view = mount(draw({}));
  return {
    ...view,
    form: page.form,
    onSubmit: page.onSubmit,
    rerender: (props) => view.render(draw(props)),
    named: (name) => document.querySelector(`[name="${name}"]`),
    errors: () =>
      [...view.container.querySelectorAll('[data-part=error]')].map((each) => each.textContent),
    send: () => userEvent.click(view.find('[type=submit]')),
  };
}

const pair = group({ a: field(), b: field() });
const EMPTY = 'Fill in this field';

describe('a submit', () => {
  it('during a check starts it at once, shows progress, and runs once', async () => {
    const isFree = vi.fn(() => pause(200).then(() => true));
    const { named, onSubmit, find } = mountForm(
      group({ name: field({ asyncRules: isFree, debounceMs: 60_000 }) }),
    );
    await userEvent.type(named('name'), 'sam{Enter}{Enter}');
    expect([find('[type=submit]').ariaBusy, find('[type=submit]').disabled]).toEqual([
      'true',
      false,
    ]);
    await expect.poll(() => find('[type=submit]').ariaBusy).toBeNull();
    expect([isFree.mock.calls.length, submittedTo(onSubmit)]).toEqual([1, [{ name: 'sam' }]]);
  });

  it('focuses the first error in page order, in view below a sticky header', async () => {
    const draw = ({ a, b }, { hasB }) => (
      <>
        <header
          style={{ position: 'sticky', top: 0, height: 150, background: 'white', zIndex: 1 }}
        />
        {hasB && <Text of={b} />}
        <div style={{ height: 1500 }} />
        <Text of={a} />
      </>
    );
    const { rerender, named, send, find } = mountForm(pair, { draw });
    rerender({ hasB: true });
    await send();
    await pause(100);
    expect(document.activeElement).toBe(named('b'));
    const { top, bottom } = named('b').closest('[data-part=root]').getBoundingClientRect();
    expect([top >= find('header').getBoundingClientRect().bottom, bottom <= innerHeight]).toEqual([
      true,
      true,
    ]);
  });

  it('scrolls a field out from under a sticky header', async () => {
    const draw = ({ a }) => (
      <>
        <header
          style={{ position: 'sticky', top: 0, height: 150, background: 'white', zIndex: 1 }}
        />
        <div style={{ height: 1000 }} />
        <Text of={a} />
        <div style={{ height: 1500 }} />
      </>
    );
    const { named, form } = mountForm(group({ a: field() }), { draw });
    scrollBy(0, named('a').getBoundingClientRect().top - 100);
    await form.submit();
    await expect.poll(() => named('a').labels[0].getBoundingClientRect().top).toBeGreaterThan(150);
  });

  it('whose error is on no part of the page still says so', async () => {
    const { send, find } = mountForm(pair, { draw: () => <p /> });
    await send();
    await expect.poll(() => document.activeElement.textContent).toBe(EMPTY);
    expect(document.activeElement).toBe(find('[role=alert]'));
  });

  it('whose handler throws keeps every value, and says so', async () => {
    const onSubmit = () => Promise.reject(new Error('offline'));
    const { named, find } = mountForm(group({ a: field() }), { onSubmit, onSubmitError() {} });
    await userEvent.type(named('a'), 'kept{Enter}');
    await expect
      .poll(() => find('[role=alert]').textContent)
      .toBe('This could not be sent. Try again');
    expect(named('a').value).toBe('kept');
  });

  it('takes text that came with no event, and heeds controls outside the declaration', async () => {
    const draw = ({ a }) => (
      <>
        <Text of={a} />
        <CustomTextField required name="own" />
      </>
    );
    const { named, form, onSubmit, errors } = mountForm(group({ a: field() }), { draw });
    fill(named('a'), 'filled');
    expect(await form.submit()).toBe(false);
    await expect.poll(errors).toEqual(['', EMPTY]);
    await keys('x{Enter}');
    expect(submittedTo(onSubmit)).toEqual([{ a: 'filled' }]);
  });

  it('of a form in a portal leaves the outer one alone', async () => {
    const inner = createPage(group({ note: field() }));
    const { named, onSubmit, errors } = mountForm(pair, {
      draw: ({ a }) => (
        <>
          <Text of={a} />
          {createPortal(<inner.Page />, document.body)}
        </>
      ),
    });
    await userEvent.type(named('note'), 'hi{Enter}');
    expect([inner.onSubmit.mock.calls.length, onSubmit.mock.calls.length, errors()]).toEqual([
      1,
      0,
      [''],
    ]);
  });

  it('passes over a disabled fieldset, whose values are kept and posted', async () => {
    const draw = ({ a, b, c }) => (
      <fieldset disabled>
        <Text of={a} />
        <Text of={b} />
        <Box of={c} />
      </fieldset>
    );
    const { send, onSubmit, errors, find } = mountForm(group({ ...pair.fields, c: checkbox() }), {
      draw,
      initialValues: { b: 'kept', c: true },
    });
    await send();
    expect([errors(), submittedTo(onSubmit)]).toEqual([['', ''], [{ a: '', b: 'kept', c: true }]]);
    expect([...new FormData(find('form'))]).toEqual([
      ['~locale', 'en-US'],
      ['a', ''],
      ['b', 'kept'],
      ['c', 'on'],
    ]);
    find('fieldset').disabled = false;
    await expect.poll(errors).toEqual([EMPTY, '']);
  });
});

it("keeps the server's errors until their own fields are edited, and focuses the first", async () => {
  const onSubmit = async () => ({ errors: { b: ['No b'], c: ['No c'] } });
  const { named, errors, send } = mountForm(group({ ...pair.fields, c: field() }), {
    onSubmit,
    initialValues: { a: '1', b: '2', c: '3' },
  });
  await send();
  await expect.poll(() => document.activeElement.name).toBe('b');
  await userEvent.type(named('a'), 'x');
  expect(errors()).toEqual(['', 'No b', 'No c']);
  await userEvent.type(named('c'), 'x');
  expect(errors()).toEqual(['', 'No b', '']);
});

describe('a reset', () => {
  const declaration = group({
    phone: field({ type: 'phoneUs' }),
    agrees: checkbox(),
    name: field(),
  });
  const draw = ({ phone, agrees, name }) => (
    <>
      <Text of={phone} />
      <Box of={agrees} />
      <Text of={name} />
      <input name="other" aria-label="Other" />
    </>
  );

  it.each([
    [
      'by its button',
      ({ find }) => userEvent.click(find('[type=reset]')),
      ['(202) 555-0143', true, '', ''],
    ],
    [
      'with values',
      ({ form }) => form.reset({ phone: '3035550100', name: 'Ana' }),
      ['(303) 555-0100', false, 'Ana', ''],
    ],
  ])(
    '%s takes text, errors and history, and old props bring nothing back',
    async (_way, reset, expected) => {
      const view = mountForm(declaration, { draw });
      const { named, rerender, errors } = view;
      const options = () => ({ initialValues: { phone: '2025550143', agrees: true } });
      const read = () => [
        named('phone').value,
        named('agrees').checked,
        named('name').value,
        named('other').value,
      ];
      rerender({ options: options() });
      await userEvent.type(named('other'), 'x');
      await userEvent.click(named('agrees'));
      await userEvent.type(named('phone'), '{End}{Backspace}{Enter}');
      await reset(view);
      await pause();
      rerender({ options: options() });
      named('phone').focus();
      await undo();
      expect([read(), errors(), view.form.getSnapshot().isDirty]).toEqual([
        expected,
        ['', ''],
        false,
      ]);
    },
  );
});

it('fills with late values only what has not been typed, before hydration too', async () => {
  const page = createPage(pair);
  const late = Promise.withResolvers();
  function Loader() {
    const [initialValues, setValues] = useState();
    useEffect(() => void late.promise.then(setValues), []);
    return <page.Page options={{ initialValues }} />;
  }
  const served = serve(<Loader />);
  const { form } = served.input;
  expect([form.noValidate, form.method, form.elements.a.required]).toEqual([false, 'post', true]);
  await userEvent.type(form.elements.a, 'typed');
  await served.hydrate();
  late.resolve({ a: 'late', b: 'late' });
  await expect.poll(() => form.elements.b.value).toBe('late');
  expect([form.elements.a.value, form.noValidate]).toEqual(['typed', true]);
});

describe('rows', () => {
  function Rows({ of }) {
    const { rows, error, errorProps } = useList(of);
    return (
      <>
        {rows.map((row) => (
          <Text key={row.key} of={row} />
        ))}
        <p {...errorProps}>{error}</p>
      </>
    );
  }
  const declaration = group({ rows: list(field({ type: 'email' }), { min: 1 }) });
  const draw = ({ rows }) => <Rows of={rows} />;

  it('keep their error, node, focus and caret when an earlier one goes', async () => {
    const { form, named, errors } = mountForm(declaration, {
      draw,
      initialValues: { rows: ['a@a.co', 'b', 'c@c.co'] },
    });
    await form.fields.rows.rows[1].validate();
    const last = named('rows.2');
    placeCaret(last, 1);
    form.fields.rows.remove(0);
    await expect.poll(() => last.name).toBe('rows.1');
    expect([document.activeElement, textAndCaret(last), errors().map(Boolean)]).toEqual([
      last,
      'c|@c.co',
      [true, false],
    ]);
  });

  it('that are too few take focus to their message', async () => {
    const { form, send } = mountForm(declaration, { draw });
    form.fields.rows.remove(0);
    await send();
    await expect.poll(() => document.activeElement.textContent).toBe('Choose at least 1 item');
  });
});

it('shows a conditional field while it is active, with the text that it had', async () => {
  const declaration = group({ isGift: checkbox(), note: field() }).when(
    'note',
    ['isGift'],
    ({ isGift }) => isGift,
  );
  const draw = ({ isGift, note }) => (
    <>
      <Box of={isGift} />
      <When field={note}>
        <Text of={note} />
      </When>
    </>
  );
  const { named, send, onSubmit } = mountForm(declaration, { draw });
  await userEvent.click(named('isGift'));
  await userEvent.type(named('note'), 'Enjoy');
  await userEvent.click(named('isGift'));
  await send();
  expect([named('note'), submittedTo(onSubmit)]).toEqual([null, [{ isGift: false }]]);
  await userEvent.click(named('isGift'));
  expect(named('note').value).toBe('Enjoy');
});

it('sums up errors in page order, each a link to its field, until they are mended', async () => {
  const draw = ({ a, b }) => (
    <>
      <ErrorSummary />
      <Text of={b} label="Second" />
      <Text of={a} label="First" />
    </>
  );
  const { send, container, named } = mountForm(pair, { draw });
  const links = () => [...container.querySelectorAll('a')];
  await send();
  await expect
    .poll(() => links().map((link) => link.textContent))
    .toEqual([`Second: ${EMPTY}`, `First: ${EMPTY}`]);
  expect(links()[1].getAttribute('href')).toBe(`#${named('a').id}`);
  await userEvent.click(links()[1]);
  await keys('x');
  expect([named('a').value, links().length]).toEqual(['x', 1]);
});

describe("returnAction: 'next'", () => {
  const optional = field({ strategy: 'optional' });
  const declaration = group({ a: optional, b: optional, c: optional, d: optional, e: optional });

  it('skips what is hidden or disabled, and submits on the last', async () => {
    const draw = ({ a, b, c, d, e }, { hasE }) => (
      <>
        <Text of={a} />
        <div style={{ display: 'none' }}>
          <Text of={b} />
        </div>
        <CustomTextField field={c} disabled />
        <Text of={d} />
        {hasE && <Text of={e} />}
      </>
    );
    const { named, onSubmit, rerender } = mountForm(declaration, {
      draw,
      formProps: { returnAction: 'next' },
    });
    const hints = () => ['a', 'd', 'e'].map((name) => named(name)?.enterKeyHint);
    expect(hints()).toEqual(['next', 'done', undefined]);
    rerender({ hasE: true });
    await expect.poll(hints).toEqual(['next', 'next', 'done']);
    await userEvent.type(named('a'), '1{Enter}2{Enter}3');
    expect(onSubmit).not.toHaveBeenCalled();
    await keys('{Enter}');
    expect(submittedTo(onSubmit)).toEqual([{ a: '1', d: '2', e: '3' }]);
  });

  it.each(['localName', 'nodeName', 'nodeType'])('goes on from a field named %s', async (name) => {
    const { named, onSubmit } = mountForm(group({ [name]: optional, b: optional }), {
      formProps: { returnAction: 'next' },
    });
    expect(named(name).enterKeyHint).toBe('next');
    await userEvent.type(named(name), '1{Enter}2');
    expect([named('b').value, submittedTo(onSubmit)]).toEqual(['2', []]);
  });

  it('can be one field’s, and leaves a text area its line breaks', async () => {
    const draw = ({ a, b, c }) => (
      <>
        <Text of={a} returnAction="next" />
        <TextArea field={b} />
        <Text of={c} />
      </>
    );
    const { named, onSubmit } = mountForm(declaration, { draw });
    await userEvent.type(named('a'), '{Enter}x{Enter}y{Tab}{Enter}');
    expect([submittedTo(onSubmit), named('c').enterKeyHint]).toEqual([[{ b: 'x\ny' }], '']);
  });
});

describe("errorDisplay: 'button'", () => {
  it('opens the message by keyboard, and closes it with Escape or the mend', async () => {
    const { send, part, named } = mountForm(group({ a: field() }), {
      formProps: { errorDisplay: 'button' },
    });
    const isOpen = () => !!part('error-popover')?.matches(':popover-open');
    await send();
    expect([part('error').offsetHeight, part('error').textContent, isOpen()]).toEqual([
      1,
      EMPTY,
      false,
    ]);
    await keys('{Tab}{Enter}');
    await expect.poll(() => part('error-button').ariaExpanded).toBe('true');
    const [box, popover] = [part('box'), part('error-popover')].map((each) =>
      each.getBoundingClientRect(),
    );
    expect([
      isOpen(),
      Math.round(Math.abs(popover.right - box.right)),
      Math.round(popover.top - box.bottom),
    ]).toEqual([true, 0, 6]);
    await keys('{Escape}');
    expect(isOpen()).toBe(false);
    await userEvent.click(named('a'));
    await userEvent.click(part('error-button'));
    expect([isOpen(), document.activeElement]).toEqual([true, named('a')]);
    await keys('x');
    expect(part('error-button')).toBeNull();
  });

  it('takes an icon, a colour, a size, an alignment and a text', async () => {
    const errorButton = {
      icon: '!',
      tintColor: 'rgb(0, 0, 255)',
      size: 30,
      align: 'start',
      text: (message) => `Oh: ${message}`,
    };
    const { part } = mount(
      <CustomTextField error="No" viewModel={{ errorDisplay: 'button', errorButton }} />,
    );
    await userEvent.click(part('error-button'));
    const { color, fontSize } = getComputedStyle(part('error-button'));
    expect([
      part('error-button').textContent,
      color,
      fontSize,
      part('error-popover').textContent,
    ]).toEqual(['!', errorButton.tintColor, '30px', 'Oh: No']);
    expect(part('error-popover').getBoundingClientRect().left).toBeCloseTo(
      part('box').getBoundingClientRect().left,
    );
  });
});

it('saves a draft as the page is hidden, brings it back, and clears it on success', async () => {
  onTestFinished(() => localStorage.clear());
  const declaration = group({ name: field(), pin: field({ type: 'pin4' }), word: field() });
  const draw = ({ name, pin, word }) => (
    <>
      <Text of={name} />
      <Text of={pin} />
      <Text of={word} inputType="password" />
    </>
  );
  const options = { draw, draft: { key: 'draft', debounceMs: 60_000 } };
  const first = mountForm(declaration, options);
  await userEvent.type(first.named('name'), 'Kim{Tab}1234');
  await userEvent.type(first.named('word'), 'secret');
  document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  expect(JSON.parse(localStorage.getItem('draft')).values).toEqual({ name: 'Kim' });
  first.unmount();

  const { named } = mountForm(declaration, options);
  await expect.poll(() => named('name').value).toBe('Kim');
  await userEvent.type(named('word'), 'secret');
  await userEvent.type(named('pin'), '1234{Enter}');
  await expect.poll(() => localStorage.getItem('draft')).toBeNull();
});

describe('locked fields', () => {
  it('still stop a submit if it is the submit that has locked them', async () => {
    const Locking = ({ of, form }) => (
      <fieldset disabled={useWatch(form, (state) => state.isSubmitting)}>
        <Text of={of} />
      </fieldset>
    );
    const declaration = group({ a: field({ asyncRules: () => pause(100).then(() => 'Taken') }) });
    const { named, onSubmit, errors } = mountForm(declaration, {
      draw: ({ a }, { form }) => <Locking of={a} form={form} />,
    });
    await userEvent.type(named('a'), 'sam{Enter}');
    await expect.poll(errors).toEqual(['Taken']);
    await expect.poll(() => document.activeElement.name).toBe('a');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('show what the server, or a rule across others, says of them', async () => {
    const declaration = pair.across(['a', 'b'], ({ a, b }) => a < b || 'Out of order');
    const draw = ({ a, b }) => (
      <>
        <Text of={a} />
        <CustomTextField field={b} readOnly />
      </>
    );
    const { named, errors } = mountForm(declaration, {
      draw,
      initialValues: { b: '5' },
      onSubmit: () => ({ errors: { b: 'Locked' } }),
    });
    await userEvent.type(named('a'), '9{Enter}');
    await expect.poll(errors).toEqual(['', 'Out of order']);
    await userEvent.type(named('a'), '{Home}1{Enter}');
    await expect.poll(errors).toEqual(['', 'Locked']);
  });
});
