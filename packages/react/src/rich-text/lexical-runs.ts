// Between Lexical's tree and runs. Each of these must be called inside an update or a read.
import type { Run } from '@fieldwright/core';
import { STYLES, tidyRuns, withLineFeeds } from '@fieldwright/core/internal';
import {
  $createParagraphNode,
  $createRangeSelection,
  $createTextNode,
  $getRoot,
  $getSelection,
  $isElementNode,
  $isRangeSelection,
  $isTextNode,
  $setSelection,
  type LexicalNode,
  type RangeSelection,
} from 'lexical';
import type { TextRange } from '../editing/highlights.ts';

/** The runs of the whole text, and the offset of the caret in it. */
export function $readRuns(): { runs: Run[]; caret: number | undefined } {
  const selection = $getSelection();
  const point = $isRangeSelection(selection) ? selection.focus : undefined;
  const runs: Run[] = [];
  let length = 0;
  let caret: number | undefined;
  const add = (run: Run) => {
    runs.push(run);
    length += run.text.length;
  };

  const visit = (node: LexicalNode) => {
    const hasCaret = point?.key === node.getKey();
    if (!$isElementNode(node)) {
      if (hasCaret) caret = length + point.offset;
      const styles = STYLES.map(
        (style) => [style, $isTextNode(node) && node.hasFormat(style)] as const,
      );
      return add({ text: node.getTextContent(), ...Object.fromEntries(styles) });
    }
    node.getChildren().forEach((child, index) => {
      if (index && $isElementNode(child) && !child.isInline()) add({ text: '\n' });
      if (hasCaret && point.offset === index) caret = length;
      visit(child);
    });
    if (hasCaret) caret ??= length;
  };
  visit($getRoot());
  return { runs: tidyRuns(runs), caret };
}

/** Types at the caret, in the styles that are on there. */
export function $typeText(selection: RangeSelection, text: string): void {
  withLineFeeds(text)
    .split('\n')
    .forEach((line, index) => {
      if (index) selection.insertParagraph();
      if (line) selection.insertText(line);
    });
}

/** Replaces the whole text. With no `range` it leaves no selection, so that focus stays where it is. */
export function $writeRuns(runs: readonly Run[], range?: TextRange): void {
  $setSelection(null);
  const selection = $createRangeSelection();
  const points = range
    ? [
        { point: selection.anchor, offset: range.start },
        { point: selection.focus, offset: range.end },
      ]
    : [];
  const root = $getRoot().clear();
  let at = 0;
  const startParagraph = () => {
    const created = $createParagraphNode();
    root.append(created);
    for (const { point, offset } of points)
      if (offset === at) point.set(created.getKey(), 0, 'element');
    return created;
  };
  let paragraph = startParagraph();
  for (const run of runs) {
    run.text.split('\n').forEach((text, index) => {
      if (index) {
        at++;
        paragraph = startParagraph();
      }
      if (!text) return;
      const node = $createTextNode(text);
      for (const style of STYLES) if (run[style]) node.toggleFormat(style);
      paragraph.append(node);
      for (const { point, offset } of points) {
        if (offset <= at || offset > at + text.length) continue;
        point.set(node.getKey(), offset - at, 'text');
        selection.format = node.getFormat();
      }
      at += text.length;
    });
  }
  if (range) $setSelection(selection);
}
