import type { TextElement } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';
import { findPipeline } from './pipeline.ts';
import { readState } from './text-state.ts';
import { watchLayout } from './watch-layout.ts';

/** A stretch of a text, in UTF-16 offsets. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

export interface Highlights {
  /** Marks ranges, which must be in order, and one of them as the current. */
  readonly show: (ranges: readonly TextRange[], current?: TextRange) => void;
  readonly scrollToCurrent: () => void;
  readonly stop: () => void;
}

/** All that decides where a character falls. */
const METRICS = [
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'font-stretch',
  'font-kerning',
  'font-feature-settings',
  'font-variation-settings',
  'line-height',
  'letter-spacing',
  'word-spacing',
  'text-align',
  'text-indent',
  'text-transform',
  'tab-size',
  'direction',
  'unicode-bidi',
  'overflow-wrap',
  'word-break',
  'padding-top',
  'padding-right',
  'padding-bottom',
  'padding-left',
];

const LAYER_STYLE =
  'position:absolute;box-sizing:border-box;overflow:hidden;color:transparent;forced-color-adjust:none;pointer-events:none;user-select:none';

/** Laying out 25,000 marks takes a second, so only this many around the view are drawn. */
const MOST_MARKS = 1000;

/** A copy of a secret must not stand in the DOM, even while it is revealed. */
function isSecret(element: TextElement) {
  return (
    element.type === 'password' ||
    /disc|circle|square/.test(
      getComputedStyle(element).getPropertyValue('-webkit-text-security'),
    ) ||
    !!findPipeline(element)?.findPlugin((plugin) => plugin.holdsSecret?.())
  );
}

/** A text control can't style a part of its text, so a copy with clear letters lies over it. */
export function createHighlights(
  element: TextElement,
  kind: string,
  styleOf: (isCurrent: boolean) => string,
): Highlights {
  const page = element.ownerDocument;
  const layer = page.createElement('div');
  layer.dataset.part = `${kind}-highlights`;
  layer.setAttribute('aria-hidden', 'true');
  // A browser doesn't translate the text, so the copy would no longer lie over it.
  layer.setAttribute('translate', 'no');
  layer.style.cssText = LAYER_STYLE;
  let current: HTMLElement | undefined;
  let shown: { text: string; ranges: readonly TextRange[]; current?: TextRange | undefined } = {
    text: '',
    ranges: [],
  };
  /** The first range that has a mark. */
  let first = 0;

  const follow = () => layer.scrollTo?.(element.scrollLeft, element.scrollTop);
  const place = () => {
    if (!layer.isConnected) return;
    const computed = getComputedStyle(element);
    for (const name of METRICS) layer.style.setProperty(name, computed.getPropertyValue(name));
    // `clientWidth` is rounded, and a fraction of a pixel can move a word to the next line.
    const width =
      element.getBoundingClientRect().width - (element.offsetWidth - element.clientWidth);
    Object.assign(layer.style, {
      whiteSpace: element.localName === 'input' ? 'pre' : computed.whiteSpace,
      left: `${element.offsetLeft + element.clientLeft}px`,
      top: `${element.offsetTop + element.clientTop}px`,
      width: `${width}px`,
      height: `${element.clientHeight}px`,
    });
    follow();
  };

  const draw = () => {
    current = undefined;
    const content = page.createDocumentFragment();
    let at = 0;
    for (const range of shown.ranges.slice(first, first + MOST_MARKS)) {
      const mark = page.createElement('mark');
      mark.textContent = shown.text.slice(range.start, range.end);
      mark.style.cssText = `color:inherit;${styleOf(range === shown.current)}`;
      if (range === shown.current) {
        mark.dataset.current = '';
        current = mark;
      }
      content.append(shown.text.slice(at, range.start), mark);
      at = range.end;
    }
    // A last line break makes a line only if something follows it.
    layer.replaceChildren(content, `${shown.text.slice(at)}\u200b`);
  };

  /** Moves the marks, by bisection, to the ranges that are in view. */
  const slide = () => {
    let low = 0;
    let high = shown.ranges.length - MOST_MARKS;
    if (high <= 0 || !layer.isConnected || element.localName === 'input') return;
    while (layer.firstElementChild && layer.lastElementChild) {
      const { top, bottom } = layer.getBoundingClientRect();
      const marksTop = layer.firstElementChild.getBoundingClientRect().top;
      const marksBottom = layer.lastElementChild.getBoundingClientRect().bottom;
      if (first > 0 && marksTop > Math.max(top, 0)) high = first - 1;
      else if (marksBottom < Math.min(bottom, innerHeight)) low = first + 1;
      else return;
      if (low > high) return;
      first = Math.floor((low + high) / 2);
      draw();
    }
  };
  let frame = 0;
  const slideSoon = () => {
    cancelAnimationFrame(frame);
    if (shown.ranges.length > MOST_MARKS) frame = requestAnimationFrame(slide);
  };

  return {
    show(ranges, currentRange) {
      current = undefined;
      if (!ranges.length || isSecret(element)) {
        shown = { text: '', ranges: [] };
        return layer.remove();
      }
      shown = { text: element.value, ranges, current: currentRange };
      if (currentRange) first = ranges.indexOf(currentRange) - MOST_MARKS / 2;
      first = Math.max(0, Math.min(first, ranges.length - MOST_MARKS));
      draw();
      if (!layer.isConnected) element.parentNode?.append(layer);
      place();
      slideSoon();
    },
    scrollToCurrent() {
      current?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
      if (current) element.scrollTo?.(layer.scrollLeft, layer.scrollTop);
    },
    stop: stopAll(
      watchLayout(element, place),
      listen(element, { scroll: follow }),
      listen(element, { scroll: slideSoon }),
      listen(page, { scroll: slideSoon }),
      () => layer.remove(),
    ),
  };
}

/** Scrolls to the end of the selection, which a browser doesn't do when a script has set it. */
export function revealSelection(element: TextElement): void {
  const { end } = readState(element);
  const caret = { start: end, end };
  // An empty mark has no box without a border.
  const highlights = createHighlights(element, 'caret', () => 'border-left:1px solid transparent');
  highlights.show([caret], caret);
  highlights.scrollToCurrent();
  highlights.stop();
}
