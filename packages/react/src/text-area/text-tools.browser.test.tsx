import { TextArea, useFind, useUndoRedo } from '@fieldwright/react';
import { DetectedText } from '@fieldwright/react/detect';
import { useSpellCheck } from '@fieldwright/react/spelling';
import { StrictMode, useRef } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { loadEnglish } from '../../../../stories/examples/load-english.ts';
import {
  compose,
  keys,
  mount,
  pause,
  textAndCaret,
  undo,
} from '../../../../tests/support/browser.tsx';

/** A text area with one hook on it. `tool()` gives what the hook last returned. */
function mountWith(useTool, text, viewModel = {}, options = {}) {
  const rendered = vi.fn();
  function Editor(props) {
    const ref = useRef(null);
    rendered(useTool({ ref, ...options, ...props }));
    return <TextArea ref={ref} defaultValue={text} viewModel={viewModel} />;
  }
  const draw = (props) => (
    <StrictMode>
      <Editor {...props} />
    </StrictMode>
  );
  const view = mount(draw({}));
  return {
    ...view,
    tool: () => rendered.mock.lastCall[0],
    update: (props) => view.render(draw(props)),
  };
}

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

it('keeps a draft through a reload, until its text is emptied', async () => {
  onTestFinished(() => localStorage.clear());
  const area = (
    <StrictMode>
      <TextArea viewModel={{ draft: { key: 'note', debounceMs: 60_000 } }} />
    </StrictMode>
  );
  const first = mount(area);
  await userEvent.type(first.input, 'a{Enter}b');
  dispatchEvent(new Event('pagehide'));
  expect(localStorage.getItem('note')).toBe('{"version":1,"values":{"text":"a\\nb"}}');
  first.unmount();
  const second = mount(area);
  await expect.poll(() => second.input.value).toBe('a\nb');
  await userEvent.clear(second.input);
  second.unmount();
  expect(localStorage.getItem('note')).toBeNull();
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

it.each([
  ['owns its text', () => ({})],
  ['is given its text', (key) => ({ value: `Saved ${key}` })],
])("opens a new key's draft and spares the old one, when it %s", async (_name, propsOf) => {
  onTestFinished(() => localStorage.clear());
  const textOf = (key) => JSON.parse(localStorage.getItem(key)).values.text;
  const area = (key) => (
    <TextArea {...propsOf(key)} viewModel={{ draft: { key, debounceMs: 0 } }} />
  );
  localStorage.setItem('b', '{"version":1,"values":{"text":"Draft b"}}');
  const { input, render } = mount(area('a'));
  await userEvent.fill(input, 'Draft a');
  render(area('b'));
  await expect.poll(() => input.value).toBe('Draft b');
  await pause();
  expect([textOf('a'), textOf('b')]).toEqual(['Draft a', 'Draft b']);
});

it('scrolls by keyboard when it is read-only', async () => {
  const { input } = mount(
    <TextArea readOnly defaultValue={'line\n'.repeat(50)} viewModel={{ maxRows: 4 }} />,
  );
  await userEvent.type(input, 'x{PageDown}{PageDown}{PageDown}');
  await expect.poll(() => input.scrollTop).toBeGreaterThan(0);
  expect([input.value.includes('x'), input.clientHeight < 150]).toEqual([false, true]);
});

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

it('makes only safe links of a text, and changes none of it', () => {
  const text =
    '<b>Hi</b> example.org kim@example.org (202) 555-0143 javascript:alert(1)\n2027-03-01 at 5 Main St';
  const getHref = ({ type }) =>
    ({ date: 'javascript:void 0', address: 'https://maps.example/' })[type];
  const { container, find } = mount(<DetectedText text={text} getHref={getHref} />);
  expect([...container.querySelectorAll('a')].map(({ href }) => href)).toEqual([
    'https://example.org/',
    'mailto:kim@example.org',
    'tel:+12025550143',
    'https://maps.example/',
  ]);
  expect([container.textContent, find('b'), find('time').dateTime]).toEqual([
    text,
    null,
    '2027-03-01',
  ]);
});

it('scrolls to what a shortcut undoes, in a text area with a limit', async () => {
  const { input } = mount(
    <TextArea defaultValue={'line\n'.repeat(60)} viewModel={{ maxRows: 3, limit: 999 }} />,
  );
  await userEvent.type(input, '{Control>}{Home}{/Control}x{Control>}{End}{/Control}');
  await expect.poll(() => input.scrollTop).toBeGreaterThan(1000);
  await userEvent.keyboard('{Control>}z{/Control}');
  await expect.poll(() => [input.value[0], input.scrollTop < 24]).toEqual(['l', true]);
});
