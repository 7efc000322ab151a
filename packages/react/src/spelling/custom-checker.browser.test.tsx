import { useCustomSpellCheck } from '@fieldwright/react';
import { expect, it, vi } from 'vitest';
import { fill, keys, pause, placeCaret, textAndCaret } from '../../../../tests/support/browser.tsx';
import { mountWith } from '../../../../tests/support/text-tool.tsx';

const wrongIn = (words) => words.filter((word) => word.includes('q'));

function mountChecker(text, checker) {
  const loadChecker = vi.fn(() => checker);
  const view = mountWith(useCustomSpellCheck, text, {}, { loadChecker });
  placeCaret(view.input, 0);
  const shown = () => view.tool().misspelling?.word ?? view.tool().status;
  return { ...view, loadChecker, shown };
}

/** A checker whose one slow method answers when the test says so. */
function slowIn(method) {
  const calls = [];
  const quick = { findMisspelled: wrongIn, suggest: () => ['fine'] };
  const slow = (asked, { signal }) =>
    new Promise((resolve) => calls.push({ signal, answer: () => resolve(quick[method](asked)) }));
  return { checker: { ...quick, [method]: slow }, calls };
}

it.each([
  ['at once', (answer) => answer],
  ['later', (answer) => pause(10).then(() => answer)],
])('goes through the words with a checker that answers %s', async (_when, give) => {
  const findMisspelled = vi.fn((words) => give(wrongIn(words)));
  const { tool, input, shown, loadChecker } = mountChecker('l’aqua e\u0301 qwe é qwe kim@q.org', {
    findMisspelled,
    suggest: () => give(Array.from('aabcdefg')),
  });
  expect(loadChecker).not.toHaveBeenCalled();
  await tool().next();
  await expect.poll(shown).toBe('l’aqua');
  expect([findMisspelled.mock.calls[0][0], tool().misspelling.suggestions]).toEqual([
    ["l'aqua", 'é', 'qwe'],
    Array.from('abcde'),
  ]);
  await tool().correct('mare');
  await expect.poll(shown).toBe('qwe');
  expect(textAndCaret(input)).toMatch(/^mare e\u0301 \[qwe\]/);
  await tool().learn();
  await expect.poll(shown).toBe('done');
  expect(loadChecker.mock.calls).toEqual([['en-US']]);
});

it.each(
  ['findMisspelled', 'suggest'].flatMap((method) => [
    [method, 'a key', () => keys('x'), true],
    [method, 'a change of language', ({ update }) => update({ locale: 'de' }), true],
    [method, 'a silent write', ({ input }) => fill(input, 'all is well'), false],
  ]),
)('marks nothing when %s answers after %s', async (method, _change, change, isHeard) => {
  const { checker, calls } = slowIn(method);
  const view = mountChecker('one qwe', checker);
  const checked = view.tool().next();
  await expect.poll(() => [view.shown(), calls.length]).toEqual(['loading', 1]);
  await change(view);
  await expect.poll(() => calls[0].signal.aborted).toBe(isHeard);
  calls[0].answer();
  await checked;
  await pause();
  expect([view.shown(), textAndCaret(view.input), document.querySelector('mark')]).toEqual([
    'idle',
    expect.stringContaining('|'),
    null,
  ]);
});

it('takes only the latest of two checks, and skips no word for it', async () => {
  const { checker, calls } = slowIn('findMisspelled');
  const { tool, shown } = mountChecker('qa qb qc', checker);
  void tool().next();
  await expect.poll(() => calls.length).toBe(1);
  calls[0].answer();
  await expect.poll(shown).toBe('qa');
  void tool().next();
  void tool().next();
  calls[2].answer();
  await expect.poll(shown).toBe('qb');
  calls[1].answer();
  await pause();
  expect([shown(), calls[1].signal.aborted]).toEqual(['qb', true]);
});

const offline = () => {
  throw new Error('offline');
};

it.each([
  ['throws', { findMisspelled: offline }, /offline/],
  ['rejects', { findMisspelled: async () => offline() }, /offline/],
  ['fails to suggest', { suggest: async () => offline() }, /offline/],
  ['answers with booleans', { findMisspelled: () => [false] }, /findMisspelled must give an array/],
  ['answers with nothing', { suggest: async () => {} }, /suggest must give an array/],
  ['is none', { findMisspelled: undefined }, /loadChecker must give an object/],
])('says why when the checker %s, and tries again', async (_way, faults, message) => {
  const checker = { findMisspelled: wrongIn, ...faults };
  const { tool, shown } = mountChecker('qwe', checker);
  await tool().next();
  await expect.poll(shown).toBe('failed');
  expect(tool().error.message).toMatch(message);
  Object.assign(checker, { findMisspelled: wrongIn, suggest: undefined });
  await tool().next();
  await expect.poll(shown).toBe('qwe');
  expect([tool().error, tool().misspelling.suggestions]).toEqual([undefined, []]);
});

it('calls off its question when it is unmounted', async () => {
  const { checker, calls } = slowIn('findMisspelled');
  const { tool, unmount } = mountChecker('qwe', checker);
  void tool().next();
  await expect.poll(() => calls.length).toBe(1);
  unmount();
  await expect.poll(() => calls[0].signal.aborted).toBe(true);
});
