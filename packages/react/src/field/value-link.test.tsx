import { choice, createValidated, field, minLength, uppercased } from '@fieldwright/core';
import { CheckboxGroup, CustomTextField, Select } from '@fieldwright/react';
import { fireEvent, render } from '@testing-library/react';
import { useLayoutEffect } from 'react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

const items = ['a', 'b', 'c'];

const TEXT = { Control: CustomTextField, event: 'input', declare: field };
const CHOICE = {
  Control: Select,
  event: 'change',
  declare: (options) => choice({ items, ...options }),
};

/** A control whose parent passes on only what the test gives it, and when. */
function mount({ Control, event }, first) {
  const onValueChange = vi.fn();
  const draw = (props) => (
    <Control viewModel={{ label: 'Pick', items }} onValueChange={onValueChange} {...props} />
  );
  const view = render(draw(first));
  const control = view.getByLabelText('Pick');
  return {
    shown: () => control.value,
    reported: () => onValueChange.mock.calls.map(([value]) => value),
    enter: (value) => fireEvent[event](control, { target: { value } }),
    give: (props) => view.rerender(draw(props)),
  };
}

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

const wait = (ms) => vi.setSystemTime(Date.now() + ms);

describe.each([
  ['text', TEXT],
  ['a choice', CHOICE],
])('the value prop of %s', (_name, kind) => {
  it('is written when it changes, and not reported back', () => {
    const { give, shown, reported } = mount(kind, { value: 'a' });
    give({ value: 'b' });
    expect([shown(), reported()]).toEqual(['b', []]);
  });

  it('leaves a later edit alone when it is a late echo', () => {
    const { enter, give, shown, reported } = mount(kind, { value: 'a' });
    enter('b');
    enter('c');
    give({ value: 'b' });
    expect([shown(), reported()]).toEqual(['c', ['b', 'c']]);
  });

  it('does so when it has been undefined in between', () => {
    const { enter, give, shown } = mount(kind, { value: 'a' });
    enter('');
    enter('b');
    enter('c');
    give({ value: undefined });
    give({ value: 'b' });
    expect(shown()).toBe('c');
  });

  it('is a write once the parent has been silent for too long', () => {
    const { enter, give, shown } = mount(kind, { value: 'a' });
    enter('b');
    enter('c');
    wait(1600);
    give({ value: 'b' });
    expect(shown()).toBe('b');
  });
});

it.each([
  ['an echo while typing goes on', TEXT, 'c'],
  ['a write, whatever was chosen since', CHOICE, 'b'],
])('takes a value that was reported long ago for %s', (_name, kind, expected) => {
  const { enter, give, shown } = mount(kind, { value: 'a' });
  enter('b');
  wait(1600);
  enter('c');
  give({ value: 'b' });
  expect(shown()).toBe(expected);
});

it.each([
  ['text gets the prop', TEXT, ['a', []]],
  ['a choice is reported', CHOICE, ['b', ['b']]],
])('in another store, %s', (_name, kind, expected) => {
  const storeOf = (initialValue) => createValidated(kind.declare({ initialValue }));
  const { give, shown, reported } = mount(kind, { field: storeOf('a'), value: 'a' });
  give({ field: storeOf('b'), value: 'a' });
  expect([shown(), reported()]).toEqual(expected);
});

it('gives a new store a prop that it began with, if it has been edited since', () => {
  const edited = createValidated(field({ initialValue: 'b' }));
  edited.setValue('c');
  const first = createValidated(field({ initialValue: 'a' }));
  const { give, shown } = mount(TEXT, { field: first, value: 'a' });
  give({ field: edited, value: 'b' });
  expect(shown()).toBe('b');
});

it('reports what happens to a new store between its render and its commit', () => {
  const onValueChange = vi.fn();
  const Sibling = ({ store, text }) => {
    useLayoutEffect(() => store.setValue(text), [store, text]);
    return null;
  };
  const draw = (text) => {
    const store = createValidated(field());
    return (
      <>
        <Sibling store={store} text={text} />
        <CustomTextField field={store} onValueChange={onValueChange} />
      </>
    );
  };
  render(draw('y')).rerender(draw('z'));
  expect(onValueChange.mock.calls.map(([value]) => value)).toEqual(['y', 'z']);
});

it('clears an invalid text on null, though a new formatter changes its value too', () => {
  const viewModel = { label: 'Pick', rules: [minLength(5)] };
  const { give, shown } = mount(TEXT, { viewModel, value: 'ab' });
  give({ viewModel: { ...viewModel, formatters: [uppercased] }, value: null });
  expect(shown()).toBe('');
});

it('leaves a store clean when its default is null', () => {
  const store = createValidated(field());
  mount(TEXT, { field: store, defaultValue: null });
  expect(store.getSnapshot().isDirty).toBe(false);
});

it('enters a choice that equals the one it holds, as a change', () => {
  const viewModel = { items, min: 1, showErrors: 'change' };
  const { rerender, queryByText } = render(<CheckboxGroup viewModel={viewModel} />);
  rerender(<CheckboxGroup viewModel={viewModel} value={{}} />);
  expect(queryByText('Choose at least 1 item')).not.toBeNull();
});
