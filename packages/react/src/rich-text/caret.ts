import {
  $getRoot,
  $getSelection,
  $isRangeSelection,
  $setCompositionKey,
  type LexicalEditor,
  type RangeSelection,
} from 'lexical';
import { isWindowBlur } from '../support/element.ts';
import { listen, type Stop } from '../support/listen.ts';
import { $scrollOnlyWithLayout } from './simulated-dom.ts';

/** Focuses an editor and makes a change at its selection, or with none at the end of its text. */
export function editAtCaret(
  editor: LexicalEditor,
  change: (selection: RangeSelection) => unknown,
): void {
  editor.getRootElement()?.focus();
  editor.update(() => {
    $scrollOnlyWithLayout();
    const selection = $getSelection();
    change($isRangeSelection(selection) ? selection : $getRoot().selectEnd());
  });
}

/** A phone's keyboard composes every word, and sends no `compositionend` when a script cuts in. */
export function endComposition(editor: LexicalEditor): void {
  if (editor.isComposing()) editor.update(() => $setCompositionKey(null), { discrete: true });
}

/** `blur()` leaves the page's selection in an editable element, so that a dismissed editor would still show it. */
export function releaseCaretOnBlur(root: HTMLElement): Stop {
  return listen(root, {
    blur({ relatedTarget }) {
      if (relatedTarget || isWindowBlur(root)) return;
      const selection = root.ownerDocument.getSelection();
      if (selection && root.contains(selection.anchorNode)) selection.removeAllRanges();
    },
  });
}
