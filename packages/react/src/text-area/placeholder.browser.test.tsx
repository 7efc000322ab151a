import { createRef, useRef, useState } from 'react';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  addToPage,
  compose,
  createForm,
  insert,
  keys,
  mount,
  pause,
  slowClick,
  textAndCaret,
} from '../../../../tests/support/browser.tsx';
import { mergeProps, usePlaceholderTextArea } from '../index.ts';

function Area({ own = {}, ...options }) {
  const area = usePlaceholderTextArea({ placeholder: 'Tell us', ...options });
  return (
    <div style={{ position: 'relative', padding: 30 }} data-visible={area.isPlaceholderVisible}>
      <textarea name="bio" {...mergeProps(own, area.textAreaProps)} />
      <span {...area.placeholderProps} />
    </div>
  );
}

/** Whether the placeholder is painted, once the hook is seen to say the same. */
function isShowing({ input, find }) {
  const layer = find('span');
  const isPainted =
    (!!input.placeholder && input.matches(':placeholder-shown')) ||
    (layer.checkVisibility() && !layer.hasAttribute('data-floating'));
  expect(find('[data-visible]').dataset.visible).toBe(String(isPainted));
  return isPainted;
}

describe.each([
  ['untilTyping', true],
  ['untilFocus', false],
  ['overlay', true],
  ['floating', false],
])('%s', (mode, showsWithFocus) => {
  it('shows while empty, is no text to the caret, and comes back', async () => {
    const view = mount(<Area mode={mode} />);
    expect(isShowing(view)).toBe(true);
    await slowClick(view.input, 0);
    await keys('{ArrowRight}{End}{Backspace}');
    expect([textAndCaret(view.input), isShowing(view)]).toEqual(['|', showsWithFocus]);
    await keys('a');
    expect(isShowing(view)).toBe(false);
    await keys('{Backspace}');
    expect(isShowing(view)).toBe(showsWithFocus);
    view.input.blur();
    await pause();
    expect(isShowing(view)).toBe(true);
  });

  it('goes at the first composed character', async () => {
    const view = mount(<Area mode={mode} />);
    view.input.focus();
    await compose('や');
    expect(isShowing(view)).toBe(false);
    await insert('山');
  });

  it('is never the value, though its words can be', async () => {
    const { Form, posts } = createForm();
    const view = mount(
      <Form>
        <Area mode={mode} />
      </Form>,
    );
    view.find('form').requestSubmit();
    view.input.focus();
    await keys('Tell us');
    view.find('form').requestSubmit();
    expect([posts, isShowing(view)]).toEqual([[{ bio: '' }, { bio: 'Tell us' }], false]);
  });

  it('takes a colour, with no stylesheet rule of yours', () => {
    const view = mount(<Area mode={mode} placeholderColor="rgb(1, 2, 3)" />);
    const style = mode.startsWith('until')
      ? getComputedStyle(view.input, '::placeholder')
      : getComputedStyle(view.find('span'));
    expect(style.color).toBe('rgb(1, 2, 3)');
  });
});

it.each(['ltr', 'rtl'])(
  "lays an overlay on the text's start, and lets clicks through (%s)",
  async (dir) => {
    const own = { dir, style: { padding: 12, border: '3px solid', font: '20px serif' } };
    const view = mount(<Area mode="overlay" placeholder={<b>{'One\nTwo'}</b>} own={own} />);
    const area = view.input.getBoundingClientRect();
    const words = view.find('b').getBoundingClientRect();
    const gap = dir === 'ltr' ? words.left - area.left : area.right - words.right;
    expect(Math.abs(gap - 15)).toBeLessThanOrEqual(1);
    expect(view.find('span').getBoundingClientRect().top - area.top).toBeCloseTo(15, 0);
    expect(words.height).toBeGreaterThan(40);
    await slowClick(view.find('b'), 0);
    expect(document.activeElement).toBe(view.input);
  },
);

it('floats above the text, as its label', async () => {
  const view = mount(<Area mode="floating" own={{ defaultValue: 'Hi' }} />);
  await pause();
  expect(view.find('span').getBoundingClientRect().bottom).toBeCloseTo(
    view.input.getBoundingClientRect().top,
    0,
  );
  expect(view.input).toHaveAccessibleName('Tell us');
});

describe('an existing text area', () => {
  it('keeps its handlers, ref and value', async () => {
    const ref = createRef();
    const onInput = vi.fn();
    function Existing() {
      const [value, setValue] = useState('A');
      return (
        <Area
          own={{
            ref,
            value,
            onInput,
            onChange: ({ target }) => setValue(target.value.toUpperCase()),
          }}
        />
      );
    }
    const view = mount(<Existing />);
    view.input.focus();
    await keys('{End}bc');
    expect([ref.current, view.input.value, onInput.mock.calls.length]).toEqual([
      view.input,
      'ABC',
      2,
    ]);
  });

  it('is left as it was found', async () => {
    const area = addToPage('textarea');
    area.placeholder = 'Theirs';
    area.style.minHeight = '10px';
    const before = area.outerHTML;
    const added = vi.spyOn(EventTarget.prototype, 'addEventListener');
    const removed = vi.spyOn(EventTarget.prototype, 'removeEventListener');
    const countOn = (spy) =>
      spy.mock.contexts.filter((target) => [area, window, document.fonts].includes(target)).length;
    function Plugin() {
      usePlaceholderTextArea({
        ref: useRef(area),
        placeholder: 'Ours',
        placeholderColor: 'red',
        minRows: 4,
      });
      return null;
    }
    const view = mount(<Plugin />);
    expect(area.placeholder).toBe('Ours');
    view.unmount();
    await pause();
    expect(area.outerHTML).toBe(before);
    expect(document.adoptedStyleSheets).toEqual([]);
    expect(countOn(added)).toBeGreaterThan(0);
    expect(countOn(removed)).toBe(countOn(added));
  });
});

describe.each(['with', 'without'])('growing, %s field-sizing', (support) => {
  beforeEach(() => {
    if (support === 'without') vi.spyOn(CSS, 'supports').mockReturnValue(false);
    const onError = vi.fn();
    window.addEventListener('error', onError);
    onTestFinished(() => {
      window.removeEventListener('error', onError);
      expect(onError).not.toHaveBeenCalled();
    });
  });

  const style = { font: '16px/20px monospace', padding: 5, border: '1px solid' };
  const rowsOf = (area) => (area.offsetHeight - 12) / 20;

  it.each(['border-box', 'content-box'])(
    'stays between minRows and maxRows (%s)',
    async (boxSizing) => {
      const { input } = mount(
        <Area minRows={2} maxRows={4} own={{ style: { ...style, boxSizing } }} />,
      );
      const width = input.offsetWidth;
      const rows = [rowsOf(input)];
      input.focus();
      for (const typed of [
        'a{Enter}b{Enter}c',
        '{Enter}d{Enter}e{Enter}f',
        '{Backspace>6/}',
        '{Backspace>5/}',
      ]) {
        await keys(typed);
        rows.push(rowsOf(input));
      }
      expect(rows).toEqual([2, 3, 4, 3, 2]);
      await keys('x'.repeat(30));
      expect(input.offsetWidth).toBe(width);
      expect(width).toBeGreaterThan(150);
    },
  );

  it('fits when it is revealed, narrowed, or given another font', async () => {
    const container = addToPage();
    container.style.cssText = 'display:none;width:400px;--font:16px';
    const own = {
      defaultValue: '00000000 00000000\nb\nc',
      style: { ...style, font: 'var(--font)/20px monospace', width: '100%' },
    };
    const { input } = mount(<Area minRows={1} own={own} />, container);
    container.style.display = '';
    await expect.poll(() => rowsOf(input)).toBe(3);
    container.style.width = '180px';
    await expect.poll(() => rowsOf(input)).toBe(4);
    container.style.setProperty('--font', '8px');
    document.fonts.dispatchEvent(new Event('loadingdone'));
    await expect.poll(() => rowsOf(input)).toBe(3);
    expect(input.scrollHeight).toBe(input.clientHeight);
  });
});
