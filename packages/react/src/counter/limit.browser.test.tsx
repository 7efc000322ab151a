import { describe, expect, it, vi } from 'vitest';
import {
  compose,
  copy,
  describedToScreenReaders,
  emulateMedia,
  fill,
  insert,
  keys,
  listenTo,
  mount,
  pause,
  placeCaret,
  redo,
  textAndCaret,
  undo,
} from '../../../../tests/support/browser.tsx';
import { useCharacterLimit } from '../index.ts';

function Limited({ as: Control = 'input', text = '', ...options }) {
  const { inputProps, counterProps, label, notice } = useCharacterLimit(options);
  return (
    <>
      <Control defaultValue={text} {...inputProps} />
      <span {...counterProps}>{label}</span>
      <p>{notice}</p>
    </>
  );
}

function mountLimited(props, caret?, end?) {
  const view = mount(<Limited {...props} />);
  placeCaret(view.input, caret ?? view.input.value.length, end);
  const shown = () => [
    textAndCaret(view.input),
    view.find('span').textContent,
    view.find('p').textContent,
  ];
  return Object.assign(view, { shown });
}

const announcer = () => document.querySelector('[data-fieldwright=announcer]');
const CUT = 'Only part was added: the limit is 5 characters';

describe.each(['input', 'textarea'])('a limit on an %s', (as) => {
  it('counts graphemes, and splits none', async () => {
    const view = mountLimited({ as, limit: 3 });
    for (const character of ['e\u0301', '🇧🇷', '👨‍👩‍👧']) await insert(character);
    await keys('x');
    expect(view.shown()).toEqual(['e\u0301🇧🇷👨‍👩‍👧|', '3/3', 'Not added: the limit is 3 characters']);
  });

  it('cuts only the insertion of a composition, once it is committed', async () => {
    const view = mountLimited({ as, limit: 5, text: 'abcd' }, 2);
    await compose('さくら');
    expect(view.shown()).toEqual(['abさくら|cd', '7/5', '']);
    await insert('さくら');
    await expect.poll(view.shown).toEqual(['abさ|cd', '5/5', CUT]);
  });

  it('cuts a composition that ends by leaving the field', async () => {
    const view = mountLimited({ as, limit: 5, text: 'abcd' }, 2);
    await compose('さくら');
    view.input.blur();
    await expect.poll(() => view.input.value).toBe('abさcd');
  });

  it('cuts only the insertion of a paste', async () => {
    const paste = await copy('さくら');
    const view = mountLimited({ as, limit: 5, text: 'abcd' }, 2);
    await paste();
    expect(view.shown()).toEqual(['abさ|cd', '5/5', CUT]);
  });

  it('refuses a paste whole under "reject", and keeps the selection', async () => {
    const paste = await copy('wxyz');
    const view = mountLimited({ as, limit: 5, overflow: 'reject', text: 'abcd' }, 1, 3);
    await paste();
    expect(view.shown()).toEqual(['a[bc]d', '4/5', 'Not added: the limit is 5 characters']);
  });

  it('cuts autofill, with a notice', async () => {
    const view = mountLimited({ as, limit: 5 });
    fill(view.input, 'abcdefg', 'input');
    await expect.poll(view.shown).toEqual(['abcde|', '5/5', CUT]);
  });

  it('cuts nothing of a text that is already over, and lets it be deleted', async () => {
    const view = mountLimited({ as, limit: 5, text: 'abcdefgh' });
    await expect.element(view.find('span')).toHaveAttribute('data-over');
    await keys('x{Backspace}');
    expect(view.shown()).toEqual(['abcdefg|', '7/5', '']);
  });

  it('can still undo and redo after it has cut', async () => {
    const paste = await copy('123456');
    const view = mountLimited({ as, limit: 7 });
    await keys('ab cd{ArrowLeft}');
    await paste();
    await keys('x{Backspace}{Backspace}');
    const after = async (move) => (await move(), textAndCaret(view.input));
    expect([await after(undo), await after(undo), await after(undo), await after(undo)]).toEqual([
      'ab c12|d',
      'ab c|d',
      'ab |',
      '|',
    ]);
    expect([await after(redo), await after(redo), await after(redo)]).toEqual([
      'ab |',
      'ab cd|',
      'ab c12|d',
    ]);
    expect(view.find('span').textContent).toBe('7/7');
  });

  it("answers the Edit menu's undo", async () => {
    const view = mountLimited({ as, limit: 5, text: 'abc' }, 1, 2);
    await keys('xy');
    view.input.dispatchEvent(
      new InputEvent('beforeinput', { inputType: 'historyUndo', cancelable: true }),
    );
    expect(textAndCaret(view.input)).toBe('a[b]c');
  });
});

it('counts a line break as one', async () => {
  const view = mountLimited({ as: 'textarea', limit: 5 });
  await keys('ab{Enter}cd{Enter}');
  expect(view.shown().slice(0, 2)).toEqual(['ab\ncd|', '5/5']);
});

describe('a refusal', () => {
  it('pulses the counter to 1.1× and back, in 100 ms each way', async () => {
    const onLimitReached = vi.fn();
    const counter = mountLimited({ limit: 1, onLimitReached }).find('span');
    const animate = vi.spyOn(counter, 'animate');
    await keys('abc');
    expect(animate).toHaveBeenCalledTimes(2);
    expect(onLimitReached).toHaveBeenCalledTimes(2);

    const [first, last] = animate.mock.results.map(({ value }) => value);
    first.cancel();
    last.pause();
    const widthAt = (time) => ((last.currentTime = time), counter.getBoundingClientRect().width);
    expect(widthAt(100) / widthAt(0)).toBeCloseTo(1.1, 2);
    expect(widthAt(199) / widthAt(0)).toBeCloseTo(1, 2);
  });

  it('moves nothing under reduced motion, and is still shown', async () => {
    await emulateMedia('prefers-reduced-motion', 'reduce');
    const counter = mountLimited({ limit: 1 }).find('span');
    const animate = vi.spyOn(counter, 'animate');
    await keys('ab');
    expect(animate).not.toHaveBeenCalled();
    expect(counter).toHaveAttribute('data-refused');
  });
});

describe('screen readers', () => {
  it('get the limit as a description that typing does not change', async () => {
    mountLimited({ limit: 20 });
    await keys('hi');
    expect(await describedToScreenReaders()).toEqual(['You can enter up to 20 characters']);
  });

  it('hear the count once, after a pause, from a region that was already there', async () => {
    mountLimited({ limit: 20 });
    const spoken = listenTo(announcer());
    await keys('hello');
    expect(spoken).toEqual([]);
    await pause(1300);
    expect(spoken).toEqual(['15 characters left']);
  });

  it('hear a refusal in place of the count', async () => {
    mountLimited({ limit: 2 });
    const spoken = listenTo(announcer());
    await keys('abc');
    await pause(1300);
    expect(spoken).toEqual(['Not added: the limit is 2 characters']);
  });

  it('get their region inside a modal dialog, and it goes with the field', () => {
    const view = mount(
      <dialog>
        <Limited limit={2} />
      </dialog>,
    );
    const dialog = view.find('dialog');
    expect(announcer().parentElement).toBe(dialog);
    view.render(<dialog />);
    expect(dialog).toBeEmptyDOMElement();
  });
});
