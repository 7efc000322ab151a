'use client';
import type { Declaration, ListSnapshot, ListStore } from '@fieldwright/core';
import type { ErrorProps } from '../field/input-props.ts';
import { useWatch } from '../field/use-watch.ts';

/** What `useList` returns. */
export interface ListBinding<Row extends Declaration>
  extends
    Pick<ListSnapshot<Row>, 'rows' | 'canAdd' | 'canRemove' | 'error'>,
    Pick<ListStore<Row>, 'add' | 'insert' | 'remove' | 'move'> {
  /** For the element that shows `error`, which a failed submit can then focus. */
  readonly errorProps: ErrorProps & { tabIndex: -1; 'data-form-message': '' };
}

/** The rows of a list, each a store with a `key`. It renders when rows come, go or move, and not on typing. */
export function useList<Row extends Declaration>(list: ListStore<Row>): ListBinding<Row> {
  const { add, insert, remove, move, key } = list;
  const slice = useWatch(list, ({ rows, canAdd, canRemove, error }) => ({
    rows,
    canAdd,
    canRemove,
    error,
  }));
  const errorProps = {
    id: key,
    'aria-live': 'polite',
    tabIndex: -1,
    'data-form-message': '',
  } as const;
  return { ...slice, add, insert, remove, move, errorProps };
}
