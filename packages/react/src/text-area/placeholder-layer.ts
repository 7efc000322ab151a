import { sumLengths, watchLayout } from '../editing/watch-layout.ts';
import { borrowStyle } from '../support/borrow-style.ts';
import { stopAll } from '../support/listen.ts';

/** Keeps a sibling element where a text area's text starts, in its font. */
export function layOver(area: HTMLTextAreaElement, layer: HTMLElement): () => void {
  const style = borrowStyle(layer);
  const computed = getComputedStyle(area);
  const update = () => {
    const { paddingLeft, paddingRight, paddingTop } = computed;
    const inset = area.clientTop + sumLengths(paddingTop);
    style.set({
      left: `${area.offsetLeft + area.clientLeft + sumLengths(paddingLeft)}px`,
      top: `${area.offsetTop + inset}px`,
      width: `${Math.max(0, area.clientWidth - sumLengths(paddingLeft, paddingRight))}px`,
      'max-height': `${Math.max(0, area.clientHeight - sumLengths(paddingTop))}px`,
      'font-family': computed.fontFamily,
      'font-size': computed.fontSize,
      'line-height': computed.lineHeight,
      'text-align': computed.textAlign,
      direction: computed.direction,
      'transform-origin': computed.direction === 'rtl' ? 'bottom right' : 'bottom left',
      '--_fw-lift': `${inset}px`,
    });
  };
  return stopAll(watchLayout(area, update), style.restore);
}
