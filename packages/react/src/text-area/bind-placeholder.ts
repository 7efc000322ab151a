import { attach } from '../editing/attach.ts';
import { watchFocus } from '../editing/watch-focus.ts';
import { createCell, type Cell } from '../support/cell.ts';
import { stopAll } from '../support/listen.ts';
import { autoGrow, type Rows } from './auto-grow.ts';
import { layOver } from './placeholder-layer.ts';

/** The state behind one placeholder. */
export interface Placeholder {
  readonly state: Cell<{ isEmpty: boolean; isFocused: boolean }>;
  /** The element that draws an overlay or a floating label. */
  readonly layer: Cell<HTMLElement | null>;
}

export const createPlaceholder = (isEmpty: boolean): Placeholder => ({
  state: createCell({ isEmpty, isFocused: false as boolean }),
  layer: createCell<HTMLElement | null>(null),
});

export function bindPlaceholder(
  area: HTMLTextAreaElement,
  { state, layer }: Placeholder,
  settings: { readonly current: Rows & { readonly nativeText: string | undefined } },
): () => void {
  const noteText = (text: string) => state.set({ ...state.get(), isEmpty: !text });
  noteText(area.value);

  let stopLayer: (() => void) | undefined;
  const placeLayer = () => {
    const element = layer.get();
    stopLayer?.();
    stopLayer = element ? layOver(area, element) : undefined;
  };
  placeLayer();

  // A text area that was given by `ref` alone has had no props from the hook.
  const ownText = area.getAttribute('placeholder');
  let isBorrowed = false;
  const lendText = () => {
    const { nativeText = '' } = settings.current;
    if (area.placeholder === nativeText || (!nativeText && !isBorrowed)) return;
    area.placeholder = nativeText;
    isBorrowed = true;
  };
  const returnText = () => {
    if (!isBorrowed) return;
    if (ownText === null) area.removeAttribute('placeholder');
    else area.placeholder = ownText;
  };

  return stopAll(
    attach(area, { onText: noteText, onCommit: lendText }),
    watchFocus(area, (isFocused) => state.set({ ...state.get(), isFocused })),
    autoGrow(area, settings),
    layer.subscribe(placeLayer),
    () => stopLayer?.(),
    returnText,
  );
}
