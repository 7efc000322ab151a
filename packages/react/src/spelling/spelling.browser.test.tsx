import { useSpellCheck } from '@fieldwright/react/spelling';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { loadEnglish } from '../../../../stories/examples/load-english.ts';
import { keys, pause, textAndCaret } from '../../../../tests/support/browser.tsx';
import { mountWith } from '../../../../tests/support/text-tool.tsx';

describe('useSpellCheck', { timeout: 30_000 }, () => {
  const step = async (tool, action, ...args) => {
    await tool()[action](...args);
    await pause();
    return tool().misspelling?.word ?? tool().status;
  };

  it('goes through the misspellings of a real dictionary, which it loads on demand', async () => {
    const [loadDictionary, onLearnedChange] = [vi.fn(loadEnglish), vi.fn()];
    const { input, tool } = mountWith(
      useSpellCheck,
      'It’s a speling by Zorblat at kim@exmple.org, qwfp and qwfp.',
      {},
      { loadDictionary, onLearnedChange },
    );
    input.setSelectionRange(0, 0);
    expect(loadDictionary).not.toHaveBeenCalled();
    expect(await step(tool, 'next')).toBe('speling');
    expect([tool().misspelling.suggestions, textAndCaret(input)]).toEqual([
      expect.arrayContaining(['spelling']),
      expect.stringContaining('[speling]'),
    ]);
    expect([
      await step(tool, 'correct', 'spelling'),
      await step(tool, 'learn'),
      await step(tool, 'ignore'),
    ]).toEqual(['Zorblat', 'qwfp', 'done']);
    await step(tool, 'unlearn', 'Zorblat');
    expect([
      await step(tool, 'next'),
      onLearnedChange.mock.calls,
      loadDictionary.mock.calls,
    ]).toEqual(['Zorblat', [[['Zorblat']], [[]]], [['en-US']]]);
    input.focus();
    await keys('{End}.');
    expect([input.value.slice(0, 15), tool().status]).toEqual(['It’s a spelling', 'idle']);
  });

  it('selects nothing under a person who has typed on while it loaded', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const { input, tool } = mountWith(
      useSpellCheck,
      '日本語 teh',
      {},
      { loadDictionary: () => promise },
    );
    const checked = tool().next();
    await userEvent.type(input, '{End} t');
    resolve({ aff: 'SET UTF-8', dic: '1\nthe' });
    await checked;
    await keys('he');
    expect([textAndCaret(input), await step(tool, 'next')]).toEqual(['日本語 teh the|', 'teh']);
  });

  it('says that a load failed, tries again, and follows the language', async () => {
    const tiny = (word) => ({ aff: 'SET UTF-8', dic: `1\n${word}` });
    const loadDictionary = vi
      .fn()
      .mockRejectedValueOnce(new Error('offline'))
      .mockImplementation(async (language) => tiny(language === 'de' ? 'schön' : 'fine'));
    const { tool, update } = mountWith(useSpellCheck, 'fine schön', {}, { loadDictionary });
    expect([await step(tool, 'next'), await step(tool, 'next')]).toEqual(['failed', 'schön']);
    update({ locale: 'de' });
    expect(await step(tool, 'next')).toBe('fine');
  });
});
