// jsdom has no layout and edits no text, and Lexical counts on both. No browser runs this.
import { toText } from '@fieldwright/core';
import { lastCharacter, sliceRuns } from '@fieldwright/core/internal';
import {
  $addUpdateTag,
  $createRangeSelectionFromDom,
  $getRoot,
  $getSelection,
  $isRangeSelection,
  $setSelection,
  CLICK_COMMAND,
  COMMAND_PRIORITY_HIGH,
  COPY_COMMAND,
  CUT_COMMAND,
  DELETE_CHARACTER_COMMAND,
  FOCUS_COMMAND,
  KEY_DOWN_COMMAND,
  PASTE_COMMAND,
  RootNode,
  SELECTION_CHANGE_COMMAND,
  SKIP_SCROLL_INTO_VIEW_TAG,
  type LexicalCommand,
  type LexicalEditor,
} from 'lexical';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { $readRuns, $typeText, $writeRuns } from './lexical-runs.ts';

const hasLayout = () => 'getBoundingClientRect' in Range.prototype;

/** Lexical measures the caret after any update that touches it, to scroll there. */
export function $scrollOnlyWithLayout(): false {
  if (!hasLayout()) $addUpdateTag(SKIP_SCROLL_INTO_VIEW_TAG);
  return false;
}

/** Lexical finds a character's edge with `Selection.modify`. */
function $deleteCharacter(isBackward: boolean) {
  const { runs, caret } = $readRuns();
  if (caret === undefined || !$getSelection()?.isCollapsed()) return false;
  const text = toText(runs);
  const [next] = new Intl.Segmenter().segment(text.slice(caret));
  const start = isBackward ? caret - lastCharacter(text.slice(0, caret)).length : caret;
  const end = isBackward ? caret : caret + (next?.segment.length ?? 0);
  $writeRuns([...sliceRuns(runs, 0, start), ...sliceRuns(runs, end)], { start, end: start });
  return true;
}

/** Lets Testing Library type in an editor. */
export function supportSimulatedDom(editor: LexicalEditor, root: HTMLElement): Stop | undefined {
  if (hasLayout()) return undefined;
  const page = root.ownerDocument;
  const update = (change: () => void) =>
    editor.update(change, { discrete: true, tag: SKIP_SCROLL_INTO_VIEW_TAG });

  // There is no `selectionchange` in time. An unmoved caret keeps the styles that were switched on.
  const $followSelection = () => {
    const known = $getSelection();
    const shown = $createRangeSelectionFromDom(page.getSelection(), editor);
    if (!shown) return;
    const isKnown =
      $isRangeSelection(known) && known.anchor.is(shown.anchor) && known.focus.is(shown.focus);
    if (!isKnown) $setSelection(shown);
  };
  const followSelection = () => update($followSelection);

  const onBeforeInput = (event: InputEvent) => {
    if (event.defaultPrevented || !editor.isEditable()) return;
    event.preventDefault();
    const $edit = () => {
      $followSelection();
      const selection = $getSelection();
      if (!$isRangeSelection(selection)) return;
      if (event.data) $typeText(selection, event.data);
      else if (event.inputType.startsWith('delete')) selection.removeText();
    };
    update($edit);
  };

  // Focus puts the caret at the start, where a click on a text area would leave it at the end.
  const onClick = ({ target }: Event) => {
    const $toEnd = () => {
      if ($getSelection()?.isCollapsed() && !$readRuns().caret) $getRoot().selectEnd();
    };
    if (target === root) update($toEnd);
  };

  // Lexical's own handling needs `ClipboardEvent` and `DragEvent`. This takes the plain text alone.
  const $paste = (event: Event & Partial<ClipboardEvent>) => {
    const selection = $getSelection();
    event.preventDefault();
    if ($isRangeSelection(selection))
      $typeText(selection, event.clipboardData?.getData('text/plain') ?? '');
    return true;
  };

  const skipScrollingOn = <Payload>(command: LexicalCommand<Payload>) =>
    editor.registerCommand(command, $scrollOnlyWithLayout, COMMAND_PRIORITY_HIGH);

  return stopAll(
    editor.registerCommand(PASTE_COMMAND, $paste, COMMAND_PRIORITY_HIGH),
    // user-event has put the selection on the clipboard, and a cut goes on as a `beforeinput`.
    editor.registerCommand(COPY_COMMAND, () => true, COMMAND_PRIORITY_HIGH),
    editor.registerCommand(CUT_COMMAND, () => true, COMMAND_PRIORITY_HIGH),
    editor.registerNodeTransform(RootNode, $scrollOnlyWithLayout),
    skipScrollingOn(SELECTION_CHANGE_COMMAND),
    skipScrollingOn(CLICK_COMMAND),
    skipScrollingOn(FOCUS_COMMAND),
    skipScrollingOn(KEY_DOWN_COMMAND),
    editor.registerCommand(DELETE_CHARACTER_COMMAND, $deleteCharacter, COMMAND_PRIORITY_HIGH),
    listen(root, {
      click: onClick,
      keydown: followSelection,
      paste: followSelection,
      beforeinput: onBeforeInput,
    }),
  );
}
