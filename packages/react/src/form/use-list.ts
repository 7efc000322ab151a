'use client';
import type { Declaration, ListSnapshot, ListStore, StoreOf } from '@fieldwright/core';
import { useMemo } from 'react';
import { serveErrorFocus } from '../field/focus-errors.ts';
import type { ErrorProps } from '../field/input-props.ts';
import { useWatch } from '../field/use-watch.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { createRowFocus, type RowFocus } from './row-focus.ts';

/** The options of `useList`. */
export interface UseListOptions {
  /** Focuses the first control of a row that this hook's `add` or `insert` has made. */
  focusNew?: boolean | undefined;
}

/** What `useList` returns. */
export interface ListBinding<Row extends Declaration>
  extends
    Pick<ListSnapshot<Row>, 'rows' | 'canAdd' | 'canRemove' | 'error'>,
    Pick<ListStore<Row>, 'add' | 'insert' | 'remove' | 'move'> {
  /** For the element that shows `error`, which a failed submit can then focus. */
  readonly errorProps: ErrorProps & { tabIndex: -1; 'data-form-message': '' };
}

type Adding<Row extends Declaration> = Pick<ListStore<Row>, 'add' | 'insert'>;

function withFocus<Row extends Declaration>(list: Adding<Row>, focus: RowFocus): Adding<Row> {
  const focusing = (row: StoreOf<Row>) => {
    focus.sendTo(row);
    return row;
  };
  return {
    add: (values) => focusing(list.add(values)),
    insert: (index, values) => focusing(list.insert(index, values)),
  };
}

/**
 * The rows of a list, each a store with a `key`. It renders when rows come, go or move, and not on
 * typing. When the row that holds focus goes, a neighbour takes it.
 */
export function useList<Row extends Declaration>(
  list: ListStore<Row>,
  { focusNew }: UseListOptions = {},
): ListBinding<Row> {
  const { remove, move, key } = list;
  const slice = useWatch(list, ({ rows, canAdd, canRemove, error }) => ({
    rows,
    canAdd,
    canRemove,
    error,
  }));
  const focus = useMemo(() => createRowFocus(list), [list]);
  useCommitEffect(() => {
    // A list with no rows may be all that is on the page.
    serveErrorFocus();
    return focus.start();
  }, [focus]);
  useCommitEffect(() => focus.onRendered(slice.rows), [focus, slice.rows]);
  const { add, insert } = useMemo(
    () => (focusNew ? withFocus(list, focus) : list),
    [list, focus, focusNew],
  );
  const errorProps = {
    id: key,
    'aria-live': 'polite',
    tabIndex: -1,
    'data-form-message': '',
  } as const;
  return { ...slice, add, insert, remove, move, errorProps };
}
