// Until hydration, an editor is a plain editable element, which the browser edits in its own way.
import { toHtml, toText, type Run } from '@fieldwright/core';
import { tidyRuns } from '@fieldwright/core/internal';
import { isElement, isTag } from '../support/element.ts';

/** A `<br>` at the end of a block draws no line, so a last line break takes two. */
export const toServedHtml = (runs: readonly Run[]): string =>
  toHtml(runs) + (toText(runs).endsWith('\n') ? '<br>' : '');

const BLOCKS = 'div,p,li,tr,h1,h2,h3,h4,h5,h6,blockquote,pre';

/** What an editable element shows, with the three styles. */
export function readServedRuns(root: HTMLElement): Run[] {
  const runs: Run[] = [];
  /** A line has ended, which counts only if another follows. */
  let hasLineEnded = false;
  const add = (run: Run) => {
    if (hasLineEnded) runs.push({ text: '\n' });
    hasLineEnded = false;
    runs.push(run);
  };
  const visit = (node: Node, styles: Omit<Run, 'text'>) => {
    if (node.nodeType === node.TEXT_NODE && node.nodeValue) {
      add({ ...styles, text: node.nodeValue.replace(/\n$/, '') });
      hasLineEnded = node.nodeValue.endsWith('\n');
    }
    if (!isElement(node) || node.matches('style,script')) return;
    if (isTag(node, 'br')) add({ text: '' });
    const isBreak = node.matches(`br,${BLOCKS}`);
    hasLineEnded ||= isBreak && runs.length > 0;
    const inner = {
      ...styles,
      ...(node.matches('b,strong') && { bold: true }),
      ...(node.matches('i,em') && { italic: true }),
      ...(node.matches('u') && { underline: true }),
    };
    node.childNodes.forEach((child) => visit(child, inner));
    hasLineEnded ||= isBreak && runs.length > 0;
  };
  root.childNodes.forEach((child) => visit(child, {}));
  return tidyRuns(runs);
}
