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
import type { Command, RichEditor } from './rich-editor.ts';

interface RichToolbarProps {
  editor: RichEditor;
  language: LocaleOptions | undefined;
  isRightToLeft: boolean;
  onDirection: () => void;
}

type Tool = [
  name: Command | 'direction',
  label: string,
  face: ReactNode,
  state: { 'aria-pressed'?: boolean; 'aria-disabled'?: boolean },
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
  const tools: Tool[] = [
    ['bold', 'Bold', <b key="b">B</b>, { 'aria-pressed': state.bold }],
    ['italic', 'Italic', <i key="i">I</i>, { 'aria-pressed': state.italic }],
    ['underline', 'Underline', <u key="u">U</u>, { 'aria-pressed': state.underline }],
    [
      'selectAll',
      'Select all',
      <Icon key="a" name="selectAll" />,
      { 'aria-disabled': state.isEmpty },
    ],
    ['undo', 'Undo', <Icon key="z" name="undo" />, { 'aria-disabled': !state.canUndo }],
    ['redo', 'Redo', <Icon key="y" name="redo" />, { 'aria-disabled': !state.canRedo }],
    [
      'direction',
      'Right to left',
      <Icon key="x" name="rightToLeft" />,
      { 'aria-pressed': isRightToLeft },
    ],
  ];

  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const forward = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
    const next = { ArrowRight: stop + forward, ArrowLeft: stop - forward, Home: 0, End: -1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    (event.currentTarget.children[(next + tools.length) % tools.length] as HTMLElement).focus();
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
      {tools.map(([name, label, face, aria], index) => (
        <button
          key={name}
          type="button"
          tabIndex={index === stop ? 0 : -1}
          data-part="action"
          data-action={name}
          aria-label={translate(`${name}Button`, label, {}, language)}
          {...aria}
          onFocus={() => setStop(index)}
          onClick={() => (name === 'direction' ? onDirection() : editor.run(name))}
        >
          {face}
        </button>
      ))}
    </div>
  );
}
