'use client';
import type { LocaleOptions } from '@fieldwright/core';
import { translate } from '@fieldwright/core/internal';
import {
  useState,
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { keepFocus } from '../support/field-button.tsx';
import { Icon } from '../support/icons.tsx';
import type { Command, EditorState, RichEditor } from './rich-editor.ts';

interface RichToolbarProps {
  editor: RichEditor;
  language: LocaleOptions | undefined;
  isRightToLeft: boolean;
  onDirection: () => void;
}

interface Tool {
  readonly name: Command | 'direction';
  readonly label: string;
  readonly face: ReactNode;
  readonly isPressed?: boolean;
  readonly isDisabled?: boolean;
}

const toolsFor = (state: EditorState, isRightToLeft: boolean): Tool[] => [
  { name: 'bold', label: 'Bold', face: <b translate="no">B</b>, isPressed: state.bold },
  { name: 'italic', label: 'Italic', face: <i translate="no">I</i>, isPressed: state.italic },
  {
    name: 'underline',
    label: 'Underline',
    face: <u translate="no">U</u>,
    isPressed: state.underline,
  },
  {
    name: 'selectAll',
    label: 'Select all',
    face: <Icon name="selectAll" />,
    isDisabled: state.isEmpty,
  },
  { name: 'undo', label: 'Undo', face: <Icon name="undo" />, isDisabled: !state.canUndo },
  { name: 'redo', label: 'Redo', face: <Icon name="redo" />, isDisabled: !state.canRedo },
  {
    name: 'direction',
    label: 'Right to left',
    face: <Icon name="rightToLeft" />,
    isPressed: isRightToLeft,
  },
];

/** One tab stop, with the arrow keys between its buttons. */
export function RichToolbar({
  editor,
  language,
  isRightToLeft,
  onDirection,
}: RichToolbarProps): ReactElement {
  const state = useSyncExternalStore(editor.subscribe, editor.get, editor.get);
  const [stop, setStop] = useState(0);
  const tools = toolsFor(state, isRightToLeft);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const forward = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
    const next = { ArrowRight: stop + forward, ArrowLeft: stop - forward, Home: 0, End: -1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll('button')[(next + tools.length) % tools.length]?.focus();
  };

  return (
    <div
      role="toolbar"
      tabIndex={-1}
      aria-label={translate('toolbar', 'Editing', {}, language)}
      data-part="toolbar"
      onMouseDown={keepFocus}
      onKeyDown={onKeyDown}
    >
      {tools.map(({ name, label, face, isPressed, isDisabled }, index) => (
        <button
          key={name}
          type="button"
          tabIndex={index === stop ? 0 : -1}
          data-part="action"
          data-action={name}
          aria-label={translate(`${name}Button`, label, {}, language)}
          aria-pressed={isPressed}
          aria-disabled={isDisabled}
          onFocus={() => setStop(index)}
          onClick={() => (name === 'direction' ? onDirection() : editor.run(name))}
        >
          {face}
        </button>
      ))}
    </div>
  );
}
