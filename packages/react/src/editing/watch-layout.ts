import type { TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';
import { attach } from './attach.ts';

/** Calls back now, and whenever the element's box or font may have changed. */
export function watchLayout(element: TextElement, update: () => void): () => void {
  const { defaultView: view, fonts } = element.ownerDocument;
  let frame = 0;
  // Resizing an element inside its observer's callback raises a loop error, so wait a frame.
  const schedule = () => {
    view?.cancelAnimationFrame(frame);
    frame = view?.requestAnimationFrame(update) ?? 0;
  };
  const observer = view?.ResizeObserver && new view.ResizeObserver(schedule);
  observer?.observe(element);
  fonts?.addEventListener('loadingdone', schedule);
  update();
  return stopAll(attach(element, { onCommit: update }), () => {
    observer?.disconnect();
    fonts?.removeEventListener('loadingdone', schedule);
    if (frame) view?.cancelAnimationFrame(frame);
  });
}

/** Adds up lengths from a computed style, in pixels. */
export const sumLengths = (...lengths: string[]): number =>
  lengths.reduce((total, length) => total + (Number.parseFloat(length) || 0), 0);
