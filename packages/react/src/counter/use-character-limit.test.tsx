import { render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useRef } from 'react';
import { expect, it, vi } from 'vitest';
import { rendering } from '../../../../tests/support/render-error.tsx';
import { useCharacterLimit } from '../index.ts';

function renderLimit(options, inputProps?) {
  const latest = {};
  function Limited(props) {
    const limit = (latest.limit = useCharacterLimit(props));
    return (
      <>
        <textarea {...limit.inputProps} {...inputProps} />
        <span {...limit.counterProps}>{limit.label}</span>
      </>
    );
  }
  const { rerender } = render(<Limited {...options} />);
  return {
    latest,
    input: screen.getByRole('textbox'),
    setOptions: (next) => rerender(<Limited {...next} />),
  };
}

it('counts, and sets no native maxlength', async () => {
  const { latest, input } = renderLimit({ limit: 50 });
  await userEvent.type(input, 'Hello, world');
  expect(latest.limit).toMatchObject({
    count: 12,
    remaining: 38,
    label: '12/50',
    isAtLimit: false,
    isOver: false,
  });

  expect(input).not.toHaveAttribute('maxlength');
});

it.each([0, undefined])('has no limit and no counter at %s', async (limit) => {
  const { latest, input } = renderLimit({ limit });
  await userEvent.type(input, 'abc');
  expect(latest.limit).toMatchObject({
    count: 3,
    label: '',
    remaining: Infinity,
    isAtLimit: false,
  });
  expect(document.querySelector('span')).not.toBeVisible();
  expect(input).not.toHaveAccessibleDescription();
});

it('reports each refused key, and can be edited on under user-event', async () => {
  const onLimitReached = vi.fn();
  const { latest, input } = renderLimit({ limit: 2, onLimitReached });
  await userEvent.type(input, 'abcd');
  expect(onLimitReached.mock.calls).toEqual(
    Array.from({ length: 2 }, () => [{ limit: 2, unit: 'grapheme', isPartial: false }]),
  );
  expect(latest.limit.notice).toBe('Not added: the limit is 2 characters');
  await userEvent.keyboard('{Backspace}');
  expect(input).toHaveValue('a');
  expect(latest.limit.notice).toBeUndefined();
});

it('keeps all under "allow", and marks it over', async () => {
  const onLimitReached = vi.fn();
  const { latest, input } = renderLimit({
    limit: 2,
    unit: 'word',
    overflow: 'allow',
    onLimitReached,
  });
  await userEvent.type(input, 'a b c');
  expect(latest.limit).toMatchObject({ label: '3/2', remaining: -1, isOver: true });
  expect(screen.getByText('3/2')).toHaveAttribute('data-over');
  expect(onLimitReached).not.toHaveBeenCalled();
});

it('follows a change of limit or unit without cutting', () => {
  const { latest, input, setOptions } = renderLimit({ limit: 9 }, { defaultValue: '山山' });
  expect(latest.limit.label).toBe('2/9');
  setOptions({ limit: 4, unit: 'byte' });
  expect(latest.limit.label).toBe('6/4');
  expect(input).toHaveValue('山山');
});

it('drops its notice when the limit changes', async () => {
  const { latest, input, setOptions } = renderLimit({ limit: 1 });
  await userEvent.type(input, 'ab');
  setOptions({ limit: 9 });
  expect(latest.limit.notice).toBeUndefined();
});

it('works through a ref alone', async () => {
  function Existing() {
    const ref = useRef(null);
    const { label } = useCharacterLimit({ limit: 2, ref });
    return <input ref={ref} title={label} />;
  }
  render(<Existing />);
  await userEvent.type(screen.getByRole('textbox'), 'abc');
  expect(screen.getByTitle('2/2')).toHaveValue('ab');
});

it('counts initialText before it has an element', () => {
  expect(
    renderHook(() => useCharacterLimit({ limit: 5, initialText: 'ab' })).result.current.label,
  ).toBe('2/5');
});

it('names a wrong option', () => {
  const Limited = (options) => useCharacterLimit(options).label;
  expect(rendering(<Limited limit={-1} />)).toThrow(/limit cannot be -1/);
  expect(rendering(<Limited limit={1} unit="chars" />)).toThrow(/unit "chars"/);
});
