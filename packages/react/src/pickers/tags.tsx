'use client';
import type { LocaleOptions } from '@fieldwright/core';
import { useId, useRef, type ReactElement } from 'react';
import { hasFocus } from '../support/element.ts';
import { FieldButton } from '../support/field-button.tsx';
import { moveFocus } from '../support/focus.ts';
import { Icon } from '../support/icons.tsx';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { leaveTag, onTagKey } from './tag-keys.ts';
import { sayOfTags } from './tag-texts.ts';

interface SharedProps {
  input: Latest<HTMLElement | null>;
  language: LocaleOptions | undefined;
  /** No name may be in an attribute. */
  isSecret: boolean;
}

interface TagProps extends SharedProps {
  name: string;
  onRemove: (() => void) | undefined;
}

function Tag({ name, onRemove, input, language, isSecret }: TagProps): ReactElement {
  const id = useId();
  const tag = useRef<HTMLLIElement>(null);
  useCommitEffect(() => {
    const element = tag.current;
    // A load or a parent may take the tag that has focus.
    return () => {
      const button = element?.querySelector('button');
      if (button && hasFocus(button))
        queueMicrotask(() => button.isConnected || moveFocus(input.current));
    };
  }, [input]);
  return (
    <li ref={tag} data-part="tag">
      <bdi id={`${id}name`} data-part="tag-name">
        {name}
      </bdi>
      {onRemove && (
        <FieldButton
          id={id}
          data-part="tag-remove"
          tabIndex={-1}
          aria-label={sayOfTags('tagRemove', isSecret ? [] : [name], language)}
          aria-labelledby={isSecret ? `${id} ${id}name` : undefined}
          onKeyDown={(event) => onTagKey(event, input.current, onRemove)}
          onClick={({ currentTarget, detail }) => {
            // The second click of a double click lands on the tag that has moved up.
            if (detail > 1) return;
            leaveTag(currentTarget, input.current, 1);
            onRemove();
          }}
        >
          <Icon name="close" size="14" />
        </FieldButton>
      )}
    </li>
  );
}

interface TagsProps extends SharedProps {
  ids: readonly string[];
  /** Entries that are being looked up. */
  pending: readonly string[];
  nameOf: (id: string) => string;
  canRemove: (id: string) => boolean;
  onRemove: (id: string) => void;
}

/** The chosen items, ahead of the input. */
export function Tags({
  ids,
  pending,
  nameOf,
  canRemove,
  onRemove,
  ...shared
}: TagsProps): ReactElement | null {
  if (!ids.length && !pending.length) return null;
  return (
    // oxlint-disable-next-line jsx-a11y/no-redundant-roles -- Safari takes the role from a list that has no bullets
    <ul role="list" data-part="tag-list">
      {ids.map((id) => (
        <Tag
          {...shared}
          key={id}
          name={nameOf(id)}
          onRemove={canRemove(id) ? () => onRemove(id) : undefined}
        />
      ))}
      {pending.map((text, index) => (
        // oxlint-disable-next-line react/no-array-index-key -- a text may come twice, and none moves
        <li key={`${index} `} data-part="tag" data-pending="" aria-busy>
          <bdi data-part="tag-name">{text}</bdi>
        </li>
      ))}
    </ul>
  );
}
