import { createValidated, isEmail, trimmed } from '@fieldwright/core';
import { useEffect, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import {
  compose,
  createForm,
  fill,
  insert,
  keys,
  mount,
  pause,
  placeCaret,
  serve,
  textAndCaret,
  watchWrites,
} from '../../../../tests/support/browser.tsx';
import {
  CustomTextField,
  mergeProps,
  TextArea,
  useCharacterLimit,
  useInput,
  useValidated,
} from '../index.ts';

describe.each([
  ['CustomTextField', CustomTextField],
  ['TextArea', TextArea],
])('%s', (_name, Component) => {
  function mountParent({ first = '', delay = 0, transform = (value) => value, viewModel = {} }) {
    const parent = {};
    function Parent() {
      const [value, setValue] = useState(first);
      Object.assign(parent, { value, setValue });
      const store = (next) => setValue(transform(next));
      const onValueChange = (next) => (delay ? setTimeout(store, delay, next) : store(next));
      return <Component viewModel={viewModel} value={value} onValueChange={onValueChange} />;
    }
    return { parent, input: mount(<Parent />).input };
  }

  it.each([20, 200])('keeps text and caret through echoes that are %i ms late', async (delay) => {
    const { parent, input } = mountParent({ first: 'plumtree', delay });
    placeCaret(input, 4);
    const writes = watchWrites(input);
    await keys('xy');
    expect(textAndCaret(input)).toBe('plumxy|tree');
    await expect.poll(() => parent.value).toBe('plumxytree');
    expect(textAndCaret(input)).toBe('plumxy|tree');
    expect(writes).toEqual([]);
  });

  it('follows a deliberate write, to nothing or to an earlier value', async () => {
    const { parent, input } = mountParent({ delay: 20 });
    input.focus();
    await keys('abc');
    await expect.poll(() => parent.value).toBe('abc');
    parent.setValue('ab');
    await expect.poll(() => textAndCaret(input)).toBe('ab|');
    parent.setValue('');
    await expect.poll(() => input.value).toBe('');
  });

  it('keeps the caret when the parent transforms each change', async () => {
    const { input } = mountParent({ first: 'AD', transform: (value) => value.toUpperCase() });
    placeCaret(input, 1);
    await keys('bc');
    expect(textAndCaret(input)).toBe('ABC|D');
  });

  it('eats no space under a formatter', async () => {
    const { parent, input } = mountParent({ viewModel: { formatters: trimmed } });
    input.focus();
    await keys('a b ');
    expect([textAndCaret(input), parent.value]).toEqual(['a b |', 'a b']);
  });

  it('writes neither text nor selection during a composition', async () => {
    const { parent, input } = mountParent({
      first: 'ab',
      delay: 20,
      viewModel: { limit: 3, formatters: trimmed },
    });
    placeCaret(input, 1);
    const writes = watchWrites(input);
    await compose('や');
    await compose('やま');
    await expect.poll(() => parent.value).toBe('aやまb');
    await insert('山');
    await expect.poll(() => parent.value).toBe('a山b');
    expect([textAndCaret(input), writes]).toEqual(['a山|b', []]);
  });

  it("holds a parent's write until the composition ends", async () => {
    const { parent, input } = mountParent({});
    input.focus();
    await compose('hello');
    parent.setValue('');
    await pause();
    expect(input.value).toBe('hello');
    await insert('hello');
    await expect.poll(() => input.value).toBe('');
  });

  it('lets what the person composes after such a write win', async () => {
    const { parent, input } = mountParent({});
    input.focus();
    await compose('やま');
    parent.setValue('');
    await pause();
    await insert('山');
    await pause();
    expect([input.value, parent.value]).toEqual(['山', '山']);
  });

  it.each([[['input']], [['change']], [[]]])('adopts text that arrives with %j', async (events) => {
    const { Form, posts } = createForm();
    const onValueChange = vi.fn();
    const screen = () => (
      <Form>
        <Component
          required
          name="mail"
          viewModel={{ rules: isEmail, limit: 20 }}
          onValueChange={onValueChange}
        />
      </Form>
    );
    const view = mount(screen());
    fill(view.input, 'kim@b.co', ...events);
    view.render(screen());
    view.find('form').requestSubmit();
    expect(posts).toEqual([{ mail: 'kim@b.co' }]);
    expect(onValueChange.mock.calls).toEqual([
      ['kim@b.co', expect.objectContaining({ isValid: true })],
    ]);
    await expect.element(view.part('counter')).toHaveTextContent('8/20');
  });

  it.each([
    ['Back', () => window.dispatchEvent(new PageTransitionEvent('pageshow'))],
    ['focus', (input) => input.focus()],
  ])('finds text that came with no event on %s', (_when, trigger) => {
    const store = createValidated();
    const { input } = mount(<Component field={store} />);
    fill(input, 'restored');
    trigger(input);
    expect(store.getSnapshot()).toMatchObject({ text: 'restored', isValid: true });
  });

  it.each([
    [{}, 'maria', 'mar|ia', '5/9'],
    [{ defaultValue: 'ma' }, 'ria', 'mar|ia', '5/9'],
    [{ value: 'ma' }, 'ria', 'mar|ia', '5/9'],
  ])('keeps what was typed before hydration, with %j', async (props, typed, expected, count) => {
    const onValueChange = vi.fn();
    const { input, hydrate } = serve(
      <Component viewModel={{ limit: 9 }} onValueChange={onValueChange} {...props} />,
    );
    placeCaret(input, input.value.length);
    await keys(`${typed}{ArrowLeft}{ArrowLeft}`);
    const view = await hydrate();
    expect(view.input).toBe(input);
    expect(textAndCaret(input)).toBe(expected);
    expect(view.part('counter').textContent).toBe(count);
    expect(view.part('root').dataset).toMatchObject({ focusState: 'active', filled: '' });
    expect(onValueChange.mock.calls.map(([value]) => value)).toEqual(['maria']);
  });

  it('keeps the caret in untouched server text through renders', async () => {
    const element = () => <Component defaultValue="plumtree" />;
    const { input, hydrate } = serve(element());
    placeCaret(input, 4);
    const view = await hydrate();
    view.render(element());
    expect(textAndCaret(input)).toBe('plum|tree');
  });

  it('cuts a composition that began before hydration no further than its insertion', async () => {
    const { input, hydrate } = serve(<Component viewModel={{ limit: 4 }} />);
    input.focus();
    await keys('ab');
    await compose('さ');
    await hydrate();
    await compose('さくら');
    expect(input.value).toBe('abさくら');
    await insert('さくら');
    expect(textAndCaret(input)).toBe('abさく|');
  });
});

describe('an input that React controls', () => {
  function mountControlled({ accept = (text) => text, extra = {} } = {}) {
    const latest = {};
    function Controlled() {
      const [text, setText] = useState('abcd');
      const field = useValidated();
      const limit = useCharacterLimit({ limit: 6 });
      Object.assign(latest, { text, setText, field, limit });
      const onChange = ({ target }) => {
        latest.storeInHandler = field.getSnapshot().text;
        setText(accept(target.value));
      };
      // The inline ref is detached and attached on every render.
      const own = { value: text, onChange, ref: () => {} };
      return <input {...mergeProps(own, field.inputProps, limit.inputProps)} {...extra} />;
    }
    return { latest, input: mount(<Controlled />).input };
  }

  it.each([{}, { onInput: undefined }])(
    'loses no key and moves no caret, with %j',
    async (extra) => {
      const { latest, input } = mountControlled({ extra });
      expect(latest.field).toMatchObject({ text: 'abcd', isDirty: false });
      placeCaret(input, 2);
      await keys('xyz');
      await expect.poll(() => latest.field.text).toBe('abxycd');
      expect([textAndCaret(input), latest.text, latest.limit.label]).toEqual([
        'abxy|cd',
        'abxycd',
        '6/6',
      ]);
    },
  );

  it('has the store current by the time onChange runs', async () => {
    const { latest, input } = mountControlled();
    placeCaret(input, 4);
    await keys('e');
    expect(latest.storeInHandler).toBe('abcde');
  });

  it('tells the parent of a cut composition', async () => {
    const { latest, input } = mountControlled();
    placeCaret(input, 2);
    await compose('さく');
    await compose('さくら');
    await insert('さくら');
    await expect.poll(() => latest.text).toBe('abさくcd');
    expect(textAndCaret(input)).toBe('abさく|cd');
  });

  it('follows a parent that refuses an edit, or writes past the limit', async () => {
    const { latest, input } = mountControlled({ accept: (text) => text.replace(/\d/g, '') });
    placeCaret(input, 4);
    await keys('1');
    await pause();
    expect([input.value, latest.field.text, latest.limit.count]).toEqual(['abcd', 'abcd', 4]);
    latest.setText('abcdefgh');
    await expect.poll(() => latest.limit.label).toBe('8/6');
    expect(latest.field.text).toBe('abcdefgh');
  });

  it("passes the store's writes on to the parent", async () => {
    const { latest } = mountControlled();
    latest.field.setValue('new');
    await expect.poll(() => latest.text).toBe('new');
  });

  it('takes a write made in an effect', async () => {
    function Loaded() {
      const [text, setText] = useState('');
      const { inputProps, setValue } = useValidated();
      useEffect(() => setValue('loaded'), [setValue]);
      return (
        <input
          {...inputProps}
          title={text}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      );
    }
    const { input } = mount(<Loaded />);
    await expect.poll(() => [input.value, input.title]).toEqual(['loaded', 'loaded']);
  });
});

describe("an IME's Enter", () => {
  const enter = (windowsVirtualKeyCode) =>
    cdp().send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key: 'Enter',
      code: 'Enter',
      text: '\r',
      windowsVirtualKeyCode,
    });

  it.each([
    ['during the composition', async () => {}],
    ['just after it', () => insert('山')],
  ])('submits nothing %s', async (_when, beforeEnter) => {
    const { Form, posts } = createForm();
    const onKeyDown = vi.fn();
    const { input } = mount(
      <Form>
        <CustomTextField name="word" onKeyDown={onKeyDown} />
      </Form>,
    );
    input.focus();
    await compose('山');
    await beforeEnter();
    await enter(229);
    expect([posts, onKeyDown.mock.calls]).toEqual([[], []]);
    input.blur();
    input.focus();
    await enter(13);
    expect(posts).toEqual([{ word: '山' }]);
  });
});

it('binds an input that has no selection API', async () => {
  const store = createValidated();
  const Email = () => (
    <input
      type="email"
      {...mergeProps(useInput(store).inputProps, useCharacterLimit({ limit: 2 }).inputProps)}
    />
  );
  const { input } = mount(<Email />);
  input.focus();
  await keys('abc');
  expect(store.getSnapshot().text).toBe('ab');
  store.setValue('z');
  expect(input.value).toBe('z');
});
