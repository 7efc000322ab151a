'use client';
import type { LocaleOptions } from '@fieldwright/core';
import { translate, type Choices } from '@fieldwright/core/internal';
import { useEffect, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import {
  Collection,
  ListBox,
  ListBoxItem,
  ListBoxLoadMoreItem,
  type ListBoxProps,
} from 'react-aria-components/ListBox';
import { ListLayout, Virtualizer } from 'react-aria-components/Virtualizer';
import type { TagList } from './picker.ts';
import { ADD } from './tag-list.ts';
import { sayFull, sayOfTags } from './tag-texts.ts';
import type { LiveResults } from './use-results.ts';

/** The key of the row that loads again. It is a row so that the arrow keys reach it from the search box. */
export const RETRY = '~retry';

export interface Listing {
  readonly results: LiveResults;
  readonly choices: Choices;
  readonly language: LocaleOptions | undefined;
  readonly renderItem: ((item: unknown) => ReactNode) | undefined;
  /** Where any number of rows can be chosen, with the text that is searched for. */
  readonly tags?: TagList | undefined;
  readonly query?: string;
}

const ownEntryOf = ({ tags, query = '', results }: Listing) => tags?.ownEntryFor(query, results);

/** With tags, an item that is chosen can be taken out even when no other can be added. */
function isRowDisabled({ choices, tags }: Listing, id: string, item: unknown) {
  if (tags?.ids.includes(id)) return !!choices.isAlwaysOn?.(id);
  return !!tags?.isFull || choices.isDisabled(item);
}

const LAYOUT = { estimatedRowSize: 40, loaderSize: 0 };

// Without a height of its own, every row would count as in view.
const SCROLLER = { maxHeight: 'var(--_list-height, 18rem)', overflow: 'auto' };

declare const process: { env: Record<string, string | undefined> };

/**
 * jsdom has no layout to go by. Under any test runner React Aria draws every row unless `VIRT_ON`
 * is set, and throws in a browser as it looks for that on `process`.
 */
function canVirtualize() {
  if (typeof ResizeObserver === 'undefined') return false;
  return process.env.NODE_ENV !== 'test' || (typeof process === 'object' && !!process.env.VIRT_ON);
}

interface RowProps {
  attributes: HTMLAttributes<HTMLElement>;
  onReached: (() => void) | undefined;
  children: ReactNode;
}

function Row({ attributes, onReached, children }: RowProps) {
  useEffect(() => onReached?.(), [onReached]);
  return <div {...attributes}>{children}</div>;
}

/**
 * An element of its own for each item, with the text as its one child. A translated page has
 * replaced the text nodes that React knows, and the virtualizer reuses a row for another item.
 */
const drawRow =
  (key: string, content: ReactNode, onFocus?: () => void) =>
  (attributes: RowProps['attributes'], { isFocused }: { isFocused: boolean }) => (
    <Row key={key} attributes={attributes} onReached={isFocused ? onFocus : undefined}>
      {content}
    </Row>
  );

/** Only the rows in view are in the DOM. */
export function ResultList({
  listing,
  ...props
}: { listing: Listing } & ListBoxProps<object>): ReactElement {
  const { results, choices, language, renderItem } = listing;
  const rows = results.items.map((item) => ({ id: String(choices.idOf(item)), item }));
  const retry = translate('retryButton', 'Try again', {}, language);
  const ownEntry = ownEntryOf(listing);
  const add = ownEntry && sayOfTags('tagAdd', [ownEntry], language);
  // Where nothing tells when the end is in view, a scroll or the last row's focus asks for more.
  const seesEnd = typeof IntersectionObserver !== 'undefined';
  const loadMore = results.hasMore && !seesEnd ? results.loadMore : undefined;
  const list = (
    <ListBox {...props} data-part="list" style={SCROLLER} onScroll={loadMore}>
      <Collection items={rows}>
        {({ id, item }) => (
          <ListBoxItem
            id={id}
            data-part="item"
            textValue={choices.nameOf(item)}
            isDisabled={isRowDisabled(listing, id, item)}
            render={drawRow(
              id,
              renderItem?.(item) ?? choices.nameOf(item),
              id === rows.at(-1)?.id ? loadMore : undefined,
            )}
          />
        )}
      </Collection>
      {results.state === 'failed' && (
        <ListBoxItem
          id={RETRY}
          data-part="item"
          data-retry=""
          textValue={retry}
          render={drawRow(RETRY, retry)}
        />
      )}
      {!!add && (
        <ListBoxItem
          id={ADD}
          data-part="item"
          data-add=""
          textValue={add}
          render={drawRow(add, add)}
        />
      )}
      {results.hasMore && seesEnd && <ListBoxLoadMoreItem onLoadMore={results.loadMore} />}
    </ListBox>
  );
  if (!canVirtualize()) return list;
  return (
    <Virtualizer layout={ListLayout} layoutOptions={LAYOUT}>
      {list}
    </Virtualizer>
  );
}

function describe(listing: Listing) {
  const { results, language, tags } = listing;
  const { state, items } = results;
  if (state === 'loading') return translate('loading', 'Loading...', {}, language);
  if (state === 'failed') return translate('loadFailed', 'This could not be loaded', {}, language);
  if (tags?.isFull) return sayFull(language);
  return items.length || ownEntryOf(listing)
    ? ''
    : translate('noResults', 'No results', {}, language);
}

/** Says that the list is loading, empty or failed. */
export function ResultStatus({ listing }: { listing: Listing }): ReactElement {
  return (
    <output data-part="status" data-state={listing.results.state}>
      {describe(listing)}
    </output>
  );
}
