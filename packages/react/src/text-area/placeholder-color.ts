import { borrowStyle } from '../support/borrow-style.ts';
import { documentOf, rootOf, type Root } from '../support/element.ts';
import { stopAll, type Stop } from '../support/listen.ts';
import { share } from '../support/share.ts';

const MARK = 'data-fieldwright-tinted';

// No inline style reaches `::placeholder`, and the package's stylesheet is optional.
// A constructed sheet needs no nonce under a content security policy.
const shareRule = share((root: Root) => {
  const view = documentOf(root).defaultView;
  if (!view || !root.adoptedStyleSheets) return undefined;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(`[${MARK}]::placeholder{color:var(--fw-placeholder-color);opacity:1}`);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = (root.adoptedStyleSheets ?? []).filter((other) => other !== sheet);
  };
});

/** Colours an element's native placeholder. */
export function tintPlaceholder(element: HTMLElement, color: string): Stop {
  const root = rootOf(element);
  const style = borrowStyle(element);
  style.set({ '--fw-placeholder-color': color });
  element.setAttribute(MARK, '');
  return stopAll(shareRule(root.host ? root : element.ownerDocument, element), style.restore, () =>
    element.removeAttribute(MARK),
  );
}
