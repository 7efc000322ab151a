import { useUndoRedo } from '@fieldwright/react';
import { expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { compose, keys, textAndCaret } from '../../../../tests/support/browser.tsx';
import { mountWith } from '../../../../tests/support/text-tool.tsx';

it('undoes and redoes word by word, and tells when it can', async () => {
  const { input, tool } = mountWith(useUndoRedo, '');
  const can = () => [tool().canUndo, tool().canRedo];
  expect(can()).toEqual([false, false]);
  await userEvent.type(input, 'plum tree');
  input.blur();
  tool().undo();
  await expect.poll(can).toEqual([true, true]);
  expect([textAndCaret(input), input.matches(':focus')]).toEqual(['plum |', true]);
  tool().redo();
  await expect.poll(can).toEqual([true, false]);
  expect(input.value).toBe('plum tree');
});

it('undoes a word that is still being composed', async () => {
  const { input, tool } = mountWith(useUndoRedo, '');
  input.focus();
  await compose('plum');
  await expect.poll(() => tool().canUndo).toBe(true);
  tool().undo();
  await keys('x');
  expect(textAndCaret(input)).toBe('x|');
});

it('scrolls to what it undoes', async () => {
  const { input, tool } = mountWith(useUndoRedo, 'line\n'.repeat(60), { maxRows: 3 });
  await userEvent.type(input, '{Control>}{Home}{/Control}x{Control>}{End}{/Control}');
  await expect.poll(() => input.scrollTop).toBeGreaterThan(1000);
  tool().undo();
  expect(input.scrollTop).toBeLessThan(24);
});
