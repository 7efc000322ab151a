import { checkbox, checkGroup, choice, createValidated, group } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { Checkbox, Dialog } from 'radix-ui';
import { useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { cdp, page } from 'vitest/browser';
import {
  compose,
  createForm,
  keys,
  mount,
  pause,
  serve,
  slowClick,
} from '../../../../tests/support/browser.tsx';
import { KITS } from '../../../../tests/support/kits.tsx';
import {
  CustomTextField,
  FieldwrightProvider,
  Form,
  SubmitButton,
  useControl,
  useForm,
  useValidated,
} from '../index.ts';

const terms = (options?) =>
  createValidated(checkbox({ name: 'terms', required: true, ...options }));

function Toggle({ field, options, ...props }) {
  const { value, setValue, error, controlProps, errorProps } = useControl(field, options);
  return (
    <>
      <button
        type="button"
        role="switch"
        aria-checked={value}
        onClick={() => setValue(!value)}
        {...controlProps}
        {...props}
      >
        Terms
      </button>
      <p {...errorProps}>{error}</p>
    </>
  );
}

function Bare({ field }) {
  return <div {...useControl(field).controlProps} />;
}

const entriesOf = (form) => [...new FormData(form)];
const send = () => page.getByRole('button', { name: 'Send' }).click();

describe('what is posted', () => {
  it.each([
    ['nothing for a box that is not ticked', checkbox(), []],
    [
      'each id of a group',
      checkGroup({ items: ['a', 'b', 'c'], initialValue: ['a', 'c'] }),
      ['a', 'c'],
    ],
    ['the id of a choice', choice({ items: [7, 8], initialValue: 8 }), ['8']],
    ['a number', { initialValue: 0 }, ['0']],
    ['each end of a range', { initialValue: [2, 9] }, ['2', '9']],
    ['a date', { initialValue: new Date(0) }, ['1970-01-01T00:00:00.000Z']],
    ['an object', { initialValue: { x: 1 } }, ['{"x":1}']],
    ["a mask's text, which a server reads", f.decimal({ initialValue: '1234.5' }), ['1.234,5']],
  ])('is %s', (_what, spec, entries) => {
    const { find } = mount(
      <FieldwrightProvider locale="de-DE">
        <form>
          <Bare field={createValidated({ ...spec, name: 'x' })} />
        </form>
      </FieldwrightProvider>,
    );
    expect(entriesOf(find('form'))).toEqual(entries.map((entry) => ['x', entry]));
  });

  it('is the value once, whatever the kit posts under the same name, and when disabled', () => {
    const field = terms({ initialValue: true });
    function Named({ disabled }) {
      const { value, controlProps } = useControl(field);
      return (
        <Checkbox.Root
          {...controlProps}
          name="terms"
          value="yes"
          checked={value}
          disabled={disabled}
        />
      );
    }
    const view = mount(
      <form>
        <Named disabled={false} />
      </form>,
    );
    expect(entriesOf(view.find('form'))).toEqual([['terms', 'on']]);
    view.render(
      <form>
        <Named disabled />
      </form>,
    );
    expect(entriesOf(view.find('form'))).toEqual([['terms', 'on']]);
  });

  it('is never the text of an input that is the control', async () => {
    const { Control } = KITS['MUI Autocomplete'];
    const field = createValidated(
      choice({ name: 'plan', items: ['free', 'pro'], initialValue: 'pro' }),
    );
    const { find } = mount(
      <form>
        <Control field={field} />
      </form>,
    );
    await page.getByRole('combobox').fill('fre');
    expect(field.getSnapshot().value).toBe('pro');
    expect(entriesOf(find('form'))).toEqual([['plan', 'pro']]);
  });

  it('is in no attribute', () => {
    const field = createValidated(
      choice({ name: 'x', initialValue: 'hidden-id', sensitive: true }),
    );
    const { container, find } = mount(
      <form>
        <Bare field={field} />
      </form>,
    );
    expect(entriesOf(find('form'))).toEqual([['x', 'hidden-id']]);
    expect(container.innerHTML).not.toContain('hidden-id');
  });

  it('follows a new name, a new store and a new element, and leaves nothing behind', async () => {
    const on = terms({ initialValue: true });
    function Inner(props) {
      const [key, setKey] = useState(0);
      return (
        <button key={key} type="button" onClick={() => setKey(1)} {...props.controlProps}>
          Again
        </button>
      );
    }
    const Outer = ({ field, name }) => <Inner {...useControl(field, { name })} />;
    const view = mount(
      <form>
        <Outer field={on} name="a" />
      </form>,
    );
    const form = view.find('form');
    view.render(
      <form>
        <Outer field={on} name="b" />
      </form>,
    );
    await page.getByRole('button').click();
    expect(entriesOf(form)).toEqual([['b', 'on']]);
    view.render(
      <form>
        <Outer field={terms()} name="b" />
      </form>,
    );
    expect([entriesOf(form), form.elements.length, form.matches(':valid')]).toEqual([[], 2, false]);
    view.render(<form />);
    expect([form.innerHTML, form.matches(':valid')]).toEqual(['', true]);
  });
});

describe('in a plain form', () => {
  it.each([
    ['attribute', { form: 'far' }],
    ['option', { options: { form: 'far' } }],
  ])('belongs to the form that its %s names', async (_way, props) => {
    const { Form: Plain, posts } = createForm();
    const view = mount(
      <>
        <Plain id="far" />
        <Toggle field={terms()} {...props} />
      </>,
    );
    await send();
    expect(document.activeElement).toBe(view.find('[role=switch]'));
    await keys(' ');
    await send();
    expect(posts).toEqual([{ terms: 'on' }]);
  });

  it('holds a submit for its async rule', async () => {
    const { Form: Plain, posts } = createForm();
    const answer = Promise.withResolvers();
    mount(
      <Plain>
        <Toggle field={terms({ asyncRules: () => answer.promise })} />
      </Plain>,
    );
    await page.getByRole('switch').click();
    await send();
    expect(posts).toEqual([]);
    answer.resolve(true);
    await expect.poll(() => posts).toEqual([{ terms: 'on' }]);
  });

  it('is found in its new place after React has moved it', async () => {
    const { Form: Plain } = createForm();
    const fields = { a: terms(), b: terms() };
    const Row = ({ name }) => (
      <button type="button" {...useControl(fields[name]).controlProps}>
        {name}
      </button>
    );
    const draw = (names) => (
      <Plain>
        {names.map((name) => (
          <Row key={name} name={name} />
        ))}
      </Plain>
    );
    const view = mount(draw(['a', 'b']));
    view.render(draw(['b', 'a']));
    await send();
    expect(document.activeElement.textContent).toBe('b');
  });

  it('leaves Return to submit a form with one input and no button', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    const view = mount(
      <form onSubmit={onSubmit}>
        <input />
        <Toggle field={terms({ initialValue: true })} />
      </form>,
    );
    view.find('input').focus();
    await keys('{Enter}');
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  it('keeps its value when a reset is cancelled', async () => {
    const { Control } = KITS['Radix checkbox'];
    const { Form: Plain } = createForm();
    const field = terms();
    mount(
      <Plain onReset={(event) => event.preventDefault()}>
        <Control field={field} />
      </Plain>,
    );
    await page.getByRole('checkbox').click();
    await page.getByRole('button', { name: 'Reset' }).click();
    await pause();
    expect(field.getSnapshot().value).toBe(true);
  });

  it('hears of a fieldset that is disabled with no render', async () => {
    const field = terms();
    const view = mount(
      <form>
        <fieldset>
          <Toggle field={field} />
        </fieldset>
      </form>,
    );
    view.find('fieldset').disabled = true;
    await expect.poll(() => view.find('[role=switch]').disabled).toBe(true);
    view.find('fieldset').disabled = false;
    await expect.poll(() => view.find('[role=switch]').disabled).toBe(false);
    expect(view.find('form').matches(':invalid')).toBe(true);
  });

  it('stops nothing while it is read-only, which a read-only input need not mean', () => {
    const Trigger = (props) => (
      <form>
        <input {...useControl(useState(terms)[0]).controlProps} {...props} />
      </form>
    );
    expect(
      mount(<Trigger aria-readonly />)
        .find('form')
        .matches(':valid'),
    ).toBe(true);
    expect(
      mount(<Trigger readOnly />)
        .find('form')
        .matches(':valid'),
    ).toBe(false);
  });

  it('hydrates with its label, and then stops a submit', async () => {
    const { Control } = KITS['Radix checkbox'];
    const { Form: Plain, posts } = createForm();
    const served = serve(
      <Plain>
        <Control field={terms()} />
      </Plain>,
    );
    await expect.element(page.getByRole('checkbox', { name: 'Answer' })).toBeRequired();
    await served.hydrate();
    await send();
    expect(posts).toEqual([]);
  });
});

describe('leaving', () => {
  function Menu({ field }) {
    const [isOpen, setOpen] = useState(false);
    return (
      <div {...useControl(field).controlProps}>
        <button onClick={() => setOpen(true)}>Open</button>
        {isOpen &&
          createPortal(
            <input aria-label="Search" ref={(input) => input?.focus()} />,
            document.body,
          )}
      </div>
    );
  }

  it('is not going into a portal of its own, though that has no ARIA', async () => {
    const field = terms();
    mount(
      <>
        <Menu field={field} />
        <input aria-label="Next" />
      </>,
    );
    await page.getByRole('button').click();
    await expect.element(page.getByLabelText('Search')).toHaveFocus();
    await pause(250);
    expect(field.getSnapshot().isTouched).toBe(false);
    await page.getByLabelText('Next').click();
    await expect.poll(() => field.getSnapshot().isTouched).toBe(true);
  });

  it('is a press on the page, and shows the error only once that click has landed', async () => {
    const field = terms({ initialValue: true });
    const onClick = vi.fn();
    const view = mount(
      <>
        <Toggle field={field} />
        <div role="none" onClick={onClick}>
          Help
        </div>
      </>,
    );
    await page.getByRole('switch').click();
    await slowClick(view.find('[role=none]'), 250);
    await expect.poll(() => view.find('p').textContent).not.toBe('');
    expect(onClick).toHaveBeenCalledOnce();
  });

  it('is Tab out of an open list', async () => {
    const { Control, declare } = KITS['MUI Autocomplete'];
    const field = createValidated(declare());
    mount(
      <>
        <Control field={field} />
        <input />
      </>,
    );
    await page.getByRole('combobox').click();
    await keys('{Tab}');
    await expect.poll(() => field.getSnapshot().isTouched).toBe(true);
  });
});

describe("an IME's Escape in a dialog", () => {
  const { Control, declare } = KITS['MUI Autocomplete'];
  it.each([
    ['a text field', <CustomTextField key="text" />],
    ['a control', <Control key="control" field={createValidated(declare())} />],
  ])("is the IME's alone in %s", async (_name, field) => {
    const onOpenChange = vi.fn();
    const view = mount(
      <Dialog.Root open onOpenChange={onOpenChange}>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Edit</Dialog.Title>
          {field}
        </Dialog.Content>
      </Dialog.Root>,
    );
    const escape = (windowsVirtualKeyCode) =>
      cdp().send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Escape',
        code: 'Escape',
        windowsVirtualKeyCode,
      });
    view.input.focus();
    // As Safari sends it, after the composition has ended.
    await escape(229);
    await compose('に');
    await escape(229);
    expect(onOpenChange).not.toHaveBeenCalled();
  });
});

describe('a ref given to useValidated', () => {
  function Terms({ source }) {
    const ref = useRef(null);
    const { value, setValue, error } = useValidated(source, { ref });
    return (
      <>
        <label>
          <Checkbox.Root
            ref={ref}
            checked={value}
            onCheckedChange={setValue}
            style={{ padding: 12 }}
          />
          Terms
        </label>
        <p>{error}</p>
      </>
    );
  }

  it('makes a button stop a plain form and take focus', async () => {
    const { Form: Plain, posts } = createForm();
    const view = mount(
      <Plain>
        <Terms source={checkbox({ name: 'terms', required: true })} />
      </Plain>,
    );
    await send();
    expect([posts, view.find('p').textContent]).toEqual([[], 'Select this to continue']);
    expect(document.activeElement).toBe(view.find('[role=checkbox]'));
    await page.getByText('Terms').click();
    await send();
    expect(posts).toEqual([{ terms: 'on' }]);
  });

  it('makes a button stop a <Form> and take focus', async () => {
    const onSubmit = vi.fn();
    const declaration = group({ terms: checkbox({ required: true }) });
    function App() {
      const form = useForm(declaration, { onSubmit });
      return (
        <Form form={form}>
          <Terms source={form.fields.terms} />
          <SubmitButton>Send</SubmitButton>
        </Form>
      );
    }
    const view = mount(<App />);
    await send();
    await expect.poll(() => document.activeElement).toBe(view.find('[role=checkbox]'));
    expect(onSubmit).not.toHaveBeenCalled();
    await keys(' ');
    await send();
    await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ terms: true });
  });
});
