import { toText, type Limit, type Refusal, type Run } from '@fieldwright/core';
import {
  findChange,
  isSame,
  limitEdit,
  sliceRuns,
  tidyRuns,
  withCaret,
  type STYLES,
} from '@fieldwright/core/internal';
import { createEmptyHistoryState, registerHistory } from '@lexical/history';
import { registerRichText } from '@lexical/rich-text';
import {
  $addUpdateTag,
  $getRoot,
  $getSelection,
  $isParagraphNode,
  $isRangeSelection,
  $setSelection,
  CLEAR_HISTORY_COMMAND,
  COMMAND_PRIORITY_LOW,
  createEditor,
  DEFAULT_EDITOR_DOM_CONFIG,
  DELETE_CHARACTER_COMMAND,
  FORMAT_TEXT_COMMAND,
  HISTORY_MERGE_TAG,
  HISTORY_PUSH_TAG,
  IS_BOLD,
  IS_ITALIC,
  IS_UNDERLINE,
  KEY_ESCAPE_COMMAND,
  ParagraphNode,
  REDO_COMMAND,
  RootNode,
  SELECT_ALL_COMMAND,
  TextNode,
  UNDO_COMMAND,
  type RangeSelection,
} from 'lexical';
import { createCell, type Cell } from '../support/cell.ts';
import type { Latest } from '../support/latest.ts';
import { stopAll } from '../support/listen.ts';
import { editAtCaret, endComposition, releaseCaretOnBlur } from './caret.ts';
import { $readRuns, $typeText, $writeRuns } from './lexical-runs.ts';
import { supportSimulatedDom } from './simulated-dom.ts';

type Style = (typeof STYLES)[number];
export type Command = Style | 'selectAll' | 'undo' | 'redo';

/** What the toolbar and the placeholder show. */
export type EditorState = Readonly<Record<Style | 'canUndo' | 'canRedo' | 'isEmpty', boolean>>;

export interface EditorSettings {
  readonly limit: Limit;
  readonly onChange: (runs: Run[], refusal: Refusal | undefined) => void;
}

export interface RichEditor extends Cell<EditorState> {
  readonly attach: (root: HTMLElement) => () => void;
  /** Shows a program's value, unless it is what is there. Undo doesn't cross it. */
  readonly write: (runs: readonly Run[]) => void;
  readonly run: (command: Command) => void;
  /** These three edit as a key does, through the limit and the history. */
  readonly insertText: (text: string) => void;
  readonly deleteBackward: () => void;
  readonly clear: () => void;
  readonly focus: () => void;
  readonly setEditable: (isEditable: boolean) => void;
  readonly setDirection: (direction: 'ltr' | 'rtl' | undefined) => void;
}

const KEPT_FORMATS = IS_BOLD | IS_ITALIC | IS_UNDERLINE;
const PAUSE_BETWEEN_STEPS_MS = 1000;
const MOST_STEPS = 500;

function $selectedStyles(): Record<Style, boolean> {
  const selection = $getSelection();
  const has = (style: Style) => $isRangeSelection(selection) && selection.hasFormat(style);
  return { bold: has('bold'), italic: has('italic'), underline: has('underline') };
}

/** Lexical, held to three styles and a limit. */
export function createRichEditor(
  settings: Latest<EditorSettings>,
  startsEmpty: boolean,
): RichEditor {
  const editor = createEditor({
    namespace: 'fieldwright',
    theme: { text: { bold: 'fw-bold', italic: 'fw-italic', underline: 'fw-underline' } },
    // A page's own rules for `p` would space the lines out, and shrink them.
    dom: {
      $createDOM: (node, owner) =>
        $isParagraphNode(node)
          ? document.createElement('div')
          : DEFAULT_EDITOR_DOM_CONFIG.$createDOM(node, owner),
    },
    onError: console.error,
  });
  const history = createEmptyHistoryState();
  const cell = createCell<EditorState>({
    bold: false,
    italic: false,
    underline: false,
    canUndo: false,
    canRedo: false,
    isEmpty: startsEmpty,
  });
  /** What it holds now, and what it held before any composition that is under way. */
  let shown: readonly Run[] = [];
  let settled: readonly Run[] = [];
  let refusal: Refusal | undefined;
  /** A value that is waiting for a composition to end. */
  let held: readonly Run[] | undefined;
  let direction: 'ltr' | 'rtl' | null = null;

  const $holdToLimit = () => {
    if (editor.isComposing() || !settings.current.limit.limit) return;
    const { runs, caret } = $readRuns();
    const before = withCaret(toText(settled));
    const proposed = withCaret(toText(runs), caret);
    const outcome = limitEdit(before, proposed, settings.current.limit);
    if (!outcome.refusal) return;
    refusal = outcome.refusal;
    const excess = proposed.text.length - outcome.text.length;
    if (refusal.isPartial)
      return $writeRuns(
        [...sliceRuns(runs, 0, outcome.end), ...sliceRuns(runs, outcome.end + excess)],
        outcome,
      );
    // A refused edit leaves the selection that it would have replaced, and is no step of undo.
    const end = Math.max(0, proposed.end - excess);
    $writeRuns(settled, {
      start: Math.max(0, end - findChange(before, proposed).removed.length),
      end,
    });
    $addUpdateTag(HISTORY_MERGE_TAG);
  };

  const publish = () => {
    const { runs, styles } = editor
      .getEditorState()
      .read(() => ({ runs: $readRuns().runs, styles: $selectedStyles() }));
    const isChanged = !isSame(runs, shown);
    const refused = refusal;
    shown = runs;
    refusal = undefined;
    if (!editor.isComposing()) settled = runs;
    const state = {
      ...styles,
      canUndo: !!history.undoStack.length,
      canRedo: !!history.redoStack.length,
      isEmpty: !runs.length,
    };
    if (!isSame(state, cell.get())) cell.set(state);
    // What the person types on wins.
    if (isChanged) held = undefined;
    if (isChanged || refused) settings.current.onChange(runs, refused);
    if (held && !editor.isComposing()) write(held);
  };

  const quietly = (change: () => void) =>
    editor.update(change, { discrete: true, tag: HISTORY_MERGE_TAG });

  // Lexical keeps the direction in its history, so undo would turn it back.
  const holdDirection = () => {
    if (editor.getEditorState().read(() => $getRoot().getDirection()) !== direction)
      quietly(() => $getRoot().setDirection(direction));
  };

  function write(given: readonly Run[]) {
    const runs = tidyRuns(given);
    held = undefined;
    if (isSame(runs, shown) && !editor.getEditorState().isEmpty()) return;
    if (editor.isComposing()) {
      held = runs;
      return;
    }
    shown = runs;
    settled = runs;
    const hasFocus = editor.getRootElement()?.matches(':focus');
    editor.dispatchCommand(CLEAR_HISTORY_COMMAND, undefined);
    quietly(() => $writeRuns(runs, hasFocus ? withCaret(toText(runs)) : undefined));
  }

  const edit = (change: (selection: RangeSelection) => unknown) => {
    if (!editor.isEditable()) return;
    endComposition(editor);
    editAtCaret(editor, change);
  };

  return {
    ...cell,
    attach(root) {
      editor.setRootElement(root);
      return stopAll(
        registerRichText(editor),
        registerHistory(editor, history, PAUSE_BETWEEN_STEPS_MS, Date.now, undefined, MOST_STEPS),
        // A paste brings colours, sizes, alignment and more.
        editor.registerNodeTransform(TextNode, (node) => {
          if (node.getFormat() & ~KEPT_FORMATS) node.setFormat(node.getFormat() & KEPT_FORMATS);
          if (node.getStyle()) node.setStyle('');
        }),
        editor.registerNodeTransform(ParagraphNode, (node) => {
          if (node.getFormatType() || node.getIndent() || node.getDirection())
            node.setFormat('').setIndent(0).setDirection(null);
        }),
        editor.registerNodeTransform(RootNode, $holdToLimit),
        // Lexical would drop focus, and with it the person's place on the page.
        editor.registerCommand(KEY_ESCAPE_COMMAND, () => true, COMMAND_PRIORITY_LOW),
        releaseCaretOnBlur(root),
        supportSimulatedDom(editor, root),
        editor.registerUpdateListener(publish),
        editor.registerUpdateListener(holdDirection),
        () => editor.setRootElement(null),
      );
    },
    write,
    run(command) {
      const root = editor.getRootElement();
      // Lexical leaves the selection of a read-only text to the browser.
      if (command === 'selectAll' && root && !editor.isEditable())
        return root.ownerDocument.getSelection()?.selectAllChildren(root);
      edit(() => {
        if (command === 'selectAll')
          editor.dispatchCommand(SELECT_ALL_COMMAND, new KeyboardEvent('keydown'));
        else if (command === 'undo' || command === 'redo')
          editor.dispatchCommand(command === 'undo' ? UNDO_COMMAND : REDO_COMMAND, undefined);
        else editor.dispatchCommand(FORMAT_TEXT_COMMAND, command);
      });
    },
    insertText: (text) => edit((selection) => $typeText(selection, text)),
    deleteBackward: () => edit(() => editor.dispatchCommand(DELETE_CHARACTER_COMMAND, true)),
    clear: () =>
      edit(() => {
        $addUpdateTag(HISTORY_PUSH_TAG);
        $writeRuns([], withCaret(''));
      }),
    // Lexical's own `focus` would take `autocapitalize` off the element.
    focus: () => editAtCaret(editor, (selection) => $setSelection(selection.clone())),
    setEditable: (isEditable) => editor.setEditable(isEditable),
    setDirection(given) {
      direction = given ?? null;
      holdDirection();
    },
  };
}
