import { expect, it, vi } from 'vitest';
import { mergeProps } from '../index.ts';

it('runs every handler, in order', () => {
  const calls = [];
  const props = mergeProps({ onInput: (event) => calls.push(`a${event}`) }, null, {
    onInput: (event) => calls.push(`b${event}`),
  });
  props.onInput(1);
  expect(calls).toEqual(['a1', 'b1']);
});

it('adds up classes, styles and id lists, and lets the last defined value win', () => {
  expect(
    mergeProps(
      {
        className: 'a',
        style: { top: 1, left: 1 },
        'aria-describedby': 'x',
        id: 'one',
        name: 'n',
        required: true,
      },
      {
        className: 'b',
        style: { top: 2 },
        'aria-describedby': 'y',
        id: 'two',
        name: undefined,
        required: false,
      },
    ),
  ).toEqual({
    className: 'a b',
    style: { top: 2, left: 1 },
    'aria-describedby': 'x y',
    id: 'two',
    name: 'n',
    required: false,
  });
});

it('drops defaultValue from a controlled input', () => {
  expect(mergeProps({ defaultValue: 'a' }, { value: '' })).toEqual({ value: '' });
});

it('sets every ref through one stable callback, and honours clean-ups', () => {
  const object = { current: null };
  const cleanUp = vi.fn();
  const withCleanUp = vi.fn(() => cleanUp);
  const plain = vi.fn();
  const merge = () => mergeProps({ ref: object }, { ref: withCleanUp }, { ref: plain }).ref;
  expect(merge()).toBe(merge());

  merge()('element');
  expect(object.current).toBe('element');
  merge()(null);
  expect(object.current).toBeNull();
  expect(withCleanUp.mock.calls).toEqual([['element']]);
  expect(cleanUp).toHaveBeenCalledOnce();
  expect(plain.mock.calls).toEqual([['element'], [null]]);
});
