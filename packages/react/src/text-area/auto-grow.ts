import { attach } from '../editing/attach.ts';
import { sumLengths, watchLayout } from '../editing/watch-layout.ts';
import { borrowStyle } from '../support/borrow-style.ts';
import { stopAll } from '../support/listen.ts';

export interface Rows {
  readonly minRows: number | undefined;
  readonly maxRows: number | undefined;
}

/** Fits a text area's height to its text. The browser does it where it has `field-sizing`. */
export function autoGrow(area: HTMLTextAreaElement, rows: { readonly current: Rows }): () => void {
  const style = borrowStyle(area);
  const computed = getComputedStyle(area);
  const isNative = !!globalThis.CSS?.supports?.('field-sizing', 'content');
  const ownMinHeight = sumLengths(computed.minHeight) ? computed.minHeight : '0px';

  /** What lies around the text, and how much of that `height` includes. */
  const measureFrame = () => {
    const padding = sumLengths(computed.paddingTop, computed.paddingBottom);
    const border = sumLengths(computed.borderTopWidth, computed.borderBottomWidth);
    return { padding, frame: computed.boxSizing === 'border-box' ? padding + border : 0 };
  };

  const fitByMeasuring = () => {
    if (isNative || !area.offsetHeight) return;
    const { scrollTop } = area;
    const { padding, frame } = measureFrame();
    // The margin holds the page's height while the area is collapsed, so that nothing scrolls.
    const margin = `${area.offsetHeight + sumLengths(computed.marginBottom)}px`;
    style.set({ height: '0', 'overflow-y': 'hidden', 'margin-bottom': margin });
    style.set({ height: `${area.scrollHeight - padding + frame}px`, 'margin-bottom': '' });
    if (area.scrollHeight > area.clientHeight + 1) style.set({ 'overflow-y': 'auto' });
    area.scrollTop = scrollTop;
  };

  const update = () => {
    const { minRows, maxRows } = rows.current;
    const { frame } = measureFrame();
    const heightOf = (count: number) => `calc(${count}lh + ${frame}px)`;
    const ownRows = Math.min(area.rows, maxRows ?? Infinity);
    style.set({
      'min-height': minRows ? heightOf(minRows) : `max(${ownMinHeight}, ${heightOf(ownRows)})`,
      'max-height': maxRows ? heightOf(maxRows) : '',
    });
    if (isNative) {
      // `field-sizing` would fit the width to the text too; containment keeps it at `cols`.
      style.set({
        'field-sizing': 'content',
        height: 'auto',
        contain: 'inline-size',
        'contain-intrinsic-inline-size': `${area.cols}ch`,
      });
    }
    fitByMeasuring();
  };

  return stopAll(
    watchLayout(area, update),
    attach(area, { onText: fitByMeasuring }),
    style.restore,
  );
}
