import { attach } from '../editing/attach.ts';
import { watchFocus } from '../editing/watch-focus.ts';
import { createCell, type Cell } from '../support/cell.ts';
import type { Latest } from '../support/latest.ts';
import { stopAll, type Stop } from '../support/listen.ts';
import { autoGrow, type Rows } from './auto-grow.ts';
import { layOver } from './placeholder-layer.ts';

interface PlaceholderState {
  readonly isEmpty: boolean;
  readonly isFocused: boolean;
}

/** The state behind one placeholder. */
export interface Placeholder {
  readonly state: Cell<PlaceholderState>;
  /** The element that draws an overlay or a floating label. */
  readonly layer: Cell<HTMLElement | null>;
}

export const createPlaceholder = (isEmpty: boolean): Placeholder => ({
  state: createCell<PlaceholderState>({ isEmpty, isFocused: false }),
  layer: createCell<HTMLElement | null>(null),
});

export function bindPlaceholder(
  area: HTMLTextAreaElement,
  { state, layer }: Placeholder,
  settings: Latest<Rows & { readonly nativeText: string | undefined }>,
): Stop {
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
  let lastText = '';
  const lendText = () => {
    const { nativeText = '' } = settings.current;
    // Only a new text is written, since a browser may have translated the one that is there.
    if (nativeText === lastText && area.placeholder) return;
    lastText = nativeText;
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
