import { createValidated, isEmail, withMessage } from '@fieldwright/core';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  compose,
  createForm,
  fill,
  keys,
  listenTo,
  mount,
  pause,
  slowClick,
  undo,
} from '../../../../tests/support/browser.tsx';
import { CustomTextField, useValidated } from '../index.ts';

function Email({ name, ...spec }) {
  const email = useValidated({ name, rules: isEmail, ...spec });
  return (
    <div>
      <input aria-label={name} {...email.inputProps} />
      <p {...email.errorProps}>{email.error}</p>
    </div>
  );
}

function mountForm(children, props?) {
  const { Form, posts } = createForm();
  const view = mount(<Form {...props}>{children}</Form>);
  const errors = () =>
    [...view.container.querySelectorAll('p,[data-part=error]')].map((region) => region.textContent);
  const press = (type) => userEvent.click(view.find(`[type=${type}]`));
  return Object.assign(view, { posts, errors, press, Form });
}

describe('submit', () => {
  it('is stopped while invalid: every error shows, and the first takes focus', async () => {
    const view = mountForm(
      <>
        <Email name="ok" initialValue="a@b.co" />
        <Email name="bad" initialValue="a" />
        <Email name="empty" />
      </>,
    );
    await view.press('submit');
    expect(view.posts).toEqual([]);
    expect(view.errors()).toEqual(['', expect.stringContaining('email'), 'Fill in this field']);
    expect(document.activeElement.name).toBe('bad');

    await keys('{End}@b.co{Enter}');
    expect(document.activeElement.name).toBe('empty');
    await keys('c@d.co{Enter}');
    expect(view.posts).toEqual([{ ok: 'a@b.co', bad: 'a@b.co', empty: 'c@d.co' }]);
  });

  it('goes by page order, not mount order', async () => {
    const view = mountForm([<Email key="b" name="b" />]);
    view.render(<view.Form>{[<Email key="a" name="a" />, <Email key="b" name="b" />]}</view.Form>);
    await view.press('submit');
    expect(document.activeElement.name).toBe('a');
  });

  it.each([
    ['ours', [<Email key="1" name="ours" />, <input key="2" name="native" required />]],
    ['native', [<input key="1" name="native" required />, <Email key="2" name="ours" />]],
  ])('focuses the first error among native controls too: %s', async (first, children) => {
    await mountForm(children).press('submit');
    expect(document.activeElement.name).toBe(first);
  });

  it("shows its own message in place of the browser's, but leaves a native constraint its bubble", async () => {
    const prevented = [];
    const onInvalid = (event) => prevented.push(event.nativeEvent.defaultPrevented);
    const view = mountForm(<CustomTextField required pattern="\d+" onInvalid={onInvalid} />);
    await view.press('submit');
    await keys('x{Enter}');
    expect(prevented).toEqual([true, false]);
  });

  it('sees text that was written with no event and no render', async () => {
    const view = mountForm(<Email name="mail" />);
    fill(view.input, 'a@b.co');
    await view.press('submit');
    expect(view.posts).toEqual([{ mail: 'a@b.co' }]);

    fill(view.input, 'broken');
    view.find('form').requestSubmit();
    expect(view.posts).toHaveLength(1);
    await expect.poll(view.errors).toEqual([expect.stringContaining('email')]);
    expect(document.activeElement).toBe(view.input);
  });

  it('takes text that is still being composed', async () => {
    const view = mountForm(<Email name="mail" />);
    view.input.focus();
    await compose('a@b.co');
    view.find('form').requestSubmit();
    expect(view.posts).toEqual([{ mail: 'a@b.co' }]);
  });

  it('goes through under noValidate, with the errors shown', async () => {
    const view = mountForm(<Email name="mail" />, { noValidate: true });
    await view.press('submit');
    expect([view.posts, view.errors()]).toEqual([[{ mail: '' }], ['Fill in this field']]);
  });

  it('posts a disabled field, and finds no fault with it', async () => {
    const view = mountForm(
      <fieldset disabled>
        <Email name="mail" initialValue="bad" />
      </fieldset>,
    );
    await view.press('submit');
    expect([view.posts, view.errors()]).toEqual([[{ mail: 'bad' }], ['']]);
  });

  it('announces the error from a region that was already mounted, and again on each Enter', async () => {
    const view = mountForm(<Email name="mail" />);
    const spoken = listenTo(view.find('[aria-live]'));
    const notify = vi.spyOn(view.input, 'ariaNotify');
    view.input.focus();
    await keys('{Enter}');
    expect([spoken, notify.mock.calls]).toEqual([['Fill in this field'], []]);
    await keys('{Enter}');
    expect(notify.mock.calls).toEqual([['Fill in this field']]);
  });
});

describe('reset', () => {
  it.each([
    ['a button', (view) => view.press('reset')],
    ['a script', (view) => view.find('form').reset()],
  ])('by %s takes text, error, count and history', async (_how, reset) => {
    const view = mountForm(
      <CustomTextField defaultValue="ab" viewModel={{ type: 'email', limit: 5 }} />,
    );
    view.input.focus();
    await keys('{End}c{Enter}');
    await reset(view);
    await pause();
    expect([view.input.value, view.errors(), view.part('counter').textContent]).toEqual([
      'ab',
      [''],
      '2/5',
    ]);
    view.input.focus();
    await undo();
    expect(view.input.value).toBe('ab');
  });

  it('brings back a secret, which is in no attribute', async () => {
    const store = createValidated({ initialValue: 'hunter2', sensitive: true });
    const view = mountForm(<CustomTextField field={store} />);
    await userEvent.fill(view.input, 'other');
    await view.press('reset');
    await expect.poll(() => view.input.value).toBe('hunter2');
    expect(store.getSnapshot()).toMatchObject({
      text: 'hunter2',
      isDirty: false,
      isTouched: false,
    });
  });

  it('changes nothing when it is cancelled', async () => {
    const view = mountForm(<Email name="mail" />, { onReset: (event) => event.preventDefault() });
    await userEvent.fill(view.input, 'kept');
    await view.press('reset');
    await expect.poll(view.errors).toEqual([expect.stringContaining('email')]);
    expect(view.input.value).toBe('kept');
  });
});

it('lets a slow click land before a tall message moves its button', async () => {
  const onClick = vi.fn();
  const view = mount(
    <div style={{ width: 120 }}>
      <Email name="mail" rules={withMessage(isEmail, 'A very long message. '.repeat(8))} />
      <button onClick={onClick}>Cancel</button>
    </div>,
  );
  const button = view.find('button');
  const { top, height } = button.getBoundingClientRect();
  view.input.focus();
  await keys('x');
  await slowClick(button, 300);
  expect(onClick).toHaveBeenCalledOnce();
  await expect.poll(() => button.getBoundingClientRect().top).toBeGreaterThan(top + height);
});

it.each([
  ['is mounted off the page', () => document.createElement('div')],
  ['is on the page at first', () => undefined],
])('a field that %s works once it is moved into a shadow root', async (_name, createContainer) => {
  const { container, input } = mount(<Email name="moved" />, createContainer());
  mount(<div />)
    .find('div')
    .attachShadow({ mode: 'open' })
    .append(container);
  input.focus();
  await keys('a@');
  input.blur();
  await expect.poll(() => container.querySelector('p').textContent).toMatch(/^Enter an email/);
});
