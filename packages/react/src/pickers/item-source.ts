import { createCell, type Cell } from '../support/cell.ts';
import type { Latest } from '../support/latest.ts';

/** Some items, and where the next page starts if there is one. */
export interface ItemPage<Item> {
  items: readonly Item[];
  /** It is given back to `loadItems` for the next page. Leave it out on the last. */
  cursor?: string | number | null | undefined;
}

/** Loads the items for a query, or a page of them. `signal` aborts when they are no longer wanted. */
export type LoadItems<Item> = (
  query: string,
  context: { signal: AbortSignal; cursor: string | number | undefined },
) => Promise<readonly Item[] | ItemPage<Item>> | readonly Item[] | ItemPage<Item>;

export interface Results {
  /** While a new query loads, these are the last one's. */
  readonly items: readonly unknown[];
  /** What the items were found for. */
  readonly query?: string | undefined;
  readonly state: 'loading' | 'failed' | 'loaded';
  readonly hasMore: boolean;
}

export interface SourceSettings {
  readonly load: LoadItems<unknown>;
  readonly idOf: (item: unknown) => string;
  readonly debounceMs: number;
}

export interface ItemSource extends Pick<Cell<Results>, 'get' | 'subscribe'> {
  /** Starts over with a query. The first starts at once, and later ones wait for a pause. */
  readonly search: (query: string) => void;
  /** Loads the next page, or again the one that failed. */
  readonly loadMore: () => void;
  readonly stop: () => void;
}

export const toPage = <Item>(answer: readonly Item[] | ItemPage<Item>): ItemPage<Item> =>
  'items' in answer ? answer : { items: answer };

const NOTHING: Results = { items: [], state: 'loading', hasMore: false };

/** Loads a list page by page, and never shows a stale answer. */
export function createItemSource(settings: Latest<SourceSettings>): ItemSource {
  const cell = createCell(NOTHING);
  let query: string | undefined;
  let cursor: string | number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let running: AbortController | undefined;

  const cancel = () => {
    clearTimeout(timer);
    running?.abort();
  };
  const fail = () =>
    cell.set({
      items: cursor === undefined ? [] : cell.get().items,
      state: 'failed',
      hasMore: false,
    });

  const take = (answer: Awaited<ReturnType<LoadItems<unknown>>>) => {
    const page = toPage(answer);
    const all = [...(cursor === undefined ? [] : cell.get().items), ...page.items];
    // Pages overlap when the data changes between two of them.
    const items = [...new Map(all.map((item) => [settings.current.idOf(item), item])).values()];
    const next = page.cursor ?? undefined;
    const hasMore = next !== undefined && next !== cursor;
    cursor = next;
    cell.set({ items, query, state: 'loaded', hasMore });
  };

  const load = async () => {
    const { signal } = (running = new AbortController());
    try {
      const answer = settings.current.load(query ?? '', { signal, cursor });
      // A list that is at hand shows in the same render as the key.
      const page = 'then' in answer ? await answer : answer;
      if (!signal.aborted) take(page);
    } catch {
      if (!signal.aborted) fail();
    }
  };

  const start = (delay: number) => {
    cancel();
    cell.set({ ...cell.get(), state: 'loading' });
    if (delay) timer = setTimeout(() => void load(), delay);
    else void load();
  };

  return {
    get: cell.get,
    subscribe: cell.subscribe,
    search(next) {
      const isFirst = query === undefined;
      query = next;
      cursor = undefined;
      start(isFirst ? 0 : settings.current.debounceMs);
    },
    loadMore() {
      const { state, hasMore } = cell.get();
      if (state === 'failed' || (state === 'loaded' && hasMore)) start(0);
    },
    stop() {
      cancel();
      query = undefined;
      cell.set(NOTHING);
    },
  };
}
