import { borrowStyle } from '../support/borrow-style.ts';
import { stopAll } from '../support/listen.ts';
import { share } from '../support/share.ts';

const MARK = 'data-fieldwright-tinted';

// No inline style reaches `::placeholder`, and the package's stylesheet is optional.
// A constructed sheet needs no nonce under a content security policy.
const shareRule = share((root: Document | ShadowRoot) => {
  const view = (root.ownerDocument ?? root).defaultView;
  if (!view || !root.adoptedStyleSheets) return stopAll();
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(`[${MARK}]::placeholder{color:var(--fw-placeholder-color);opacity:1}`);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
});

/** Colours an element's native placeholder. */
export function tintPlaceholder(element: HTMLElement, color: string): () => void {
  const root = element.getRootNode();
  const style = borrowStyle(element);
  style.set({ '--fw-placeholder-color': color });
  element.setAttribute(MARK, '');
  return stopAll(
    shareRule('host' in root ? (root as ShadowRoot) : element.ownerDocument, element),
    style.restore,
    () => element.removeAttribute(MARK),
  );
}
