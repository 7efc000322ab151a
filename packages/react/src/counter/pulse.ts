/** Grows to 1.1× in 100 ms and back in 100 ms, unless the person asked for less motion. */
export function pulse(element: Element): void {
  const view = element.ownerDocument.defaultView;
  if (view?.matchMedia?.('(prefers-reduced-motion: reduce)').matches) return;
  element.animate?.({ transform: ['scale(1)', 'scale(1.1)', 'scale(1)'] }, 200);
}
