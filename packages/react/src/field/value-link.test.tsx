import { choice, createValidated, field } from '@fieldwright/core';
import { CustomTextField, Select } from '@fieldwright/react';
import { fireEvent, render } from '@testing-library/react';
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
