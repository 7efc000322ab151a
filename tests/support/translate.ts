/** Browsers leave these as they are. An option's text is changed in place, and never wrapped. */
const UNTRANSLATED = 'script, style, textarea, option, [translate=no], .notranslate';

function textNodesIn(node: Node): Text[] {
  if (node instanceof Text) return [node];
  if (node instanceof Element && node.matches('font')) return [];
  return [...node.childNodes].flatMap(textNodesIn);
}

/**
 * Does to a page what Chrome's translation does: each text node is taken out, and `<font><font>text</font></font>`
 * is put in its place. New text follows, until the returned function is called. The words stay the same.
 */
export function translatePage(root: Element = document.body): () => void {
  // oxlint-disable-next-line typescript/no-deprecated -- it is the element that Chrome uses
  const createFont = () => root.ownerDocument.createElement('font');

  function translate(): void {
    for (const text of textNodesIn(root)) {
      if (!text.data.trim() || text.parentElement?.closest(UNTRANSLATED)) continue;
      const outer = createFont();
      outer.appendChild(createFont()).append(text.data);
      text.replaceWith(outer);
    }
    observer.takeRecords();
  }

  const observer = new MutationObserver(translate);
  observer.observe(root, { childList: true, characterData: true, subtree: true });
  translate();
  return () => observer.disconnect();
}
