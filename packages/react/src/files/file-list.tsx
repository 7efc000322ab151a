'use client';
import type { LocaleOptions, StoredFile } from '@fieldwright/core';
import {
  formatSize,
  isFile,
  isText,
  toKeptEntry,
  toLocale,
  translate,
} from '@fieldwright/core/internal';
import { useRef, type MouseEvent, type ReactElement } from 'react';
import { boxOf } from '../support/element.ts';
import { FieldButton } from '../support/field-button.tsx';
import { moveFocus } from '../support/focus.ts';
import { Icon } from '../support/icons.tsx';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { nameOf, nameRemoveButton } from './file-texts.ts';
import { Thumbnail } from './thumbnail.tsx';

interface FileListProps {
  files: readonly (File | StoredFile)[];
  /** Each name's id is this and its index. */
  idPrefix: string;
  language: LocaleOptions | undefined;
  /** What stored files are posted under. */
  posting: { name: string | undefined; form: string | undefined };
  /** No script runs yet, so a checkbox keeps or removes a stored file. */
  isStatic: boolean;
  isLocked: boolean;
  /** `neighbour` is the button of the file that will stand nearest to its place. */
  onRemove: (file: File | StoredFile, neighbour: HTMLElement | null | undefined) => void;
}

/** A relative address or one of the web, and so never a script. */
const LINKABLE = /^(https?:|blob:|[^:]*([/?#]|$))/i;

const keys = new WeakMap<File, number>();
let lastKey = 0;

/** Two files may have one name, and a row must not pass its focus or its thumbnail on to the next. */
function keyOf(file: File | StoredFile) {
  if (!isFile(file)) return toKeptEntry(file);
  if (!keys.has(file)) keys.set(file, ++lastKey);
  return keys.get(file);
}

function neighbourOf({ currentTarget }: MouseEvent) {
  const row = currentTarget.closest('li');
  const next = row?.nextElementSibling ?? row?.previousElementSibling;
  return next?.querySelector<HTMLElement>('[data-part=remove]');
}

interface RowProps extends Omit<FileListProps, 'files' | 'idPrefix'> {
  file: File | StoredFile;
  id: string;
}

function Row({ file, id, language, posting, isStatic, isLocked, onRemove }: RowProps) {
  const stored = isFile(file) ? undefined : file;
  const { size } = file;
  const url = stored?.url;
  const name = <bdi translate="no">{nameOf(file, language)}</bdi>;
  const kept = stored && { ...posting, value: toKeptEntry(stored) };
  const hasCheckbox = isStatic && !isLocked;
  const row = useRef<HTMLLIElement>(null);
  // A save or a load may take the row away while it has focus.
  useCommitEffect(() => {
    const element = row.current;
    return () => {
      if (element?.matches(':focus-within'))
        moveFocus(boxOf(element)?.querySelector<HTMLElement>('[data-part=input]'));
    };
  }, []);
  return (
    <li ref={row} data-part="file" data-stored={stored && ''}>
      <Thumbnail file={file} />
      <span data-part="file-details">
        <span data-part="file-name" id={id}>
          {isText(url) && url && LINKABLE.test(url) ? (
            // In this window, it would take the form's place.
            <a href={url} target="_blank" rel="noreferrer">
              {name}
            </a>
          ) : (
            name
          )}
        </span>{' '}
        {typeof size === 'number' && (
          // A server's `Intl` may space it otherwise.
          <bdi data-part="file-size" suppressHydrationWarning>
            {formatSize(size, toLocale(language?.locale))}
          </bdi>
        )}
      </span>
      {kept && hasCheckbox && (
        <label data-part="keep">
          <input type="checkbox" defaultChecked aria-describedby={id} {...kept} />
          <span>{translate('keepFile', 'Keep', {}, language)}</span>
        </label>
      )}
      {kept && !hasCheckbox && <input type="hidden" {...kept} />}
      {!isStatic && !isLocked && (
        <FieldButton
          data-part="remove"
          aria-label={nameRemoveButton(file, language)}
          onClick={(event) => onRemove(file, neighbourOf(event))}
        >
          <Icon name="close" size="16" />
        </FieldButton>
      )}
    </li>
  );
}

export function FileList({ files, idPrefix, ...shared }: FileListProps): ReactElement | null {
  if (!files.length) return null;
  return (
    <ul data-part="files">
      {files.map((file, index) => (
        <Row key={keyOf(file)} {...shared} file={file} id={`${idPrefix}${index}`} />
      ))}
    </ul>
  );
}
