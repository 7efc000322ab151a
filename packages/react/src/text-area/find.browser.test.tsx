import { useFind } from '@fieldwright/react';
import { describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { textAndCaret, undo } from '../../../../tests/support/browser.tsx';
import { mountWith } from '../../../../tests/support/text-tool.tsx';

describe('useFind', () => {
  it('goes round the matches both ways, and marks them all', async () => {
    const { input, tool, container } = mountWith(useFind, 'a.b A.B axb a.b', {}, { query: 'a.b' });
    input.setSelectionRange(0, 0);
    const starts = ['next', 'next', 'next', 'next', 'previous'].map(
      (way) => (tool()[way](), input.selectionStart),
    );
    await expect.poll(() => [tool().count, tool().index]).toEqual([3, 2]);
    expect([starts, textAndCaret(input), container.querySelectorAll('mark').length]).toEqual([
      [0, 4, 12, 0, 12],
      'a.b A.B axb [a.b]',
      3,
    ]);
    await userEvent.type(input, '{End} a.b');
    await expect.poll(() => tool().count).toBe(4);
  });

  it('scrolls a far match into view, with its mark on its own line', async () => {
    const text = `${'a long line that has to wrap, since it is longer than the box is wide at any size\n'.repeat(40)}needle\n${'more\n'.repeat(20)}`;
    const { input, tool, find, part } = mountWith(
      useFind,
      text,
      { maxRows: 5 },
      { query: /n[e]+dle/ },
    );
    tool().next();
    const [box, mark] = [input, find('mark[data-current]')].map((each) =>
      each.getBoundingClientRect(),
    );
    expect([
      mark.top >= box.top - 1,
      mark.bottom <= box.bottom + 1,
      Math.abs(mark.left - box.left) < 1,
    ]).toEqual([true, true, true]);
    expect([part('find-highlights').scrollHeight, part('find-highlights').scrollTop]).toEqual([
      input.scrollHeight,
      input.scrollTop,
    ]);
  });

  it('replaces one, or all as one step, with text as it is', async () => {
    const { input, tool, update } = mountWith(useFind, 'a1 b22 c3', {}, { query: /\d*/ });
    input.setSelectionRange(0, 0);
    tool().next();
    tool().replace('$&');
    expect(textAndCaret(input)).toBe('a$& b[22] c3');
    update({ query: /(\w)(\d+)/ });
    expect([tool().replaceAll(([, letter, digits]) => digits + letter), input.value]).toEqual([
      2,
      'a$& 22b 3c',
    ]);
    input.focus();
    await undo();
    expect(input.value).toBe('a$& b22 c3');
  });

  it.each([
    ['e', 'cafe\u0301 café e', 'cafe\u0301 café x'],
    ['café', 'cafe\u0301 café', 'x x'],
    ['👩', '👨‍👩‍👧 👩', '👨‍👩‍👧 x'],
    [/./, '😀a', '😀x'],
    [/\p{M}/u, 'e\u0301', 'ex'],
  ])('splits no character, when %s is replaced in %s', (query, text, replaced) => {
    const { input, tool } = mountWith(useFind, text, {}, { query });
    tool().replaceAll('x');
    expect(input.value).toBe(replaced);
  });

  it.each([{ inputType: 'password' }, { sensitive: true }])(
    'copies no secret into the page, with %j',
    async (viewModel) => {
      const { tool, part } = mountWith(useFind, 'banana', viewModel, { query: 'a' });
      await expect.poll(() => tool().count).toBe(3);
      expect(part('find-highlights')).toBeNull();
    },
  );

  it('marks those in view, of very many matches', async () => {
    const { input, tool, container } = mountWith(
      useFind,
      'a b a b\n'.repeat(5000),
      { maxRows: 5 },
      { query: 'a' },
    );
    const marks = () => [...container.querySelectorAll('mark')];
    const isInView = (mark) =>
      Math.abs(mark.getBoundingClientRect().top - input.getBoundingClientRect().top) < 24;
    input.scrollTop = input.scrollHeight * 0.7;
    await expect.poll(() => input.scrollTop > 0 && marks().findIndex(isInView)).toBeGreaterThan(0);
    expect([tool().count, marks().length]).toEqual([10_000, 1000]);
  });

  it('replaces nothing if that would pass the limit', async () => {
    const { input, tool, part } = mountWith(useFind, 'a keep a', { limit: 10 }, { query: 'a' });
    expect([tool().replaceAll('long'), input.value]).toEqual([0, 'a keep a']);
    await expect.poll(() => part('notice')?.textContent).toMatch(/^Not added/);
  });
});
