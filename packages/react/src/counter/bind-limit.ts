import { countText, type Limit, type LocaleOptions, type TextUnit } from '@fieldwright/core';
import { limitEdit, type Refusal } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import { bindHistory } from '../editing/bind-history.ts';
import { createAnnouncer, REFUSAL_PAUSE_MS, type Announcer } from '../support/announcer.ts';
import { createCell, type Cell } from '../support/cell.ts';
import { hasFocus, type TextElement } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';
import { describeRefusal, describeRemaining } from './limit-texts.ts';
import { pulse } from './pulse.ts';

/** What `onLimitReached` is told. */
export interface LimitEvent {
  readonly limit: number;
  readonly unit: TextUnit;
  /** Part of the insertion fitted, and was kept. */
  readonly isPartial: boolean;
}

export interface LimitSettings extends Limit {
  readonly language: LocaleOptions | undefined;
  readonly onLimitReached: ((event: LimitEvent) => void) | undefined;
}

/** The state behind one counter. */
export interface Counter extends Cell<{ text: string; refusal?: Refusal & Limit }> {
  readonly count: (unit: TextUnit) => number;
  /** The ref of the element that shows the count. */
  readonly setDisplay: (element: Element | null) => void;
  readonly pulse: () => void;
}

const COUNT_PAUSE_MS = 1000;

export function createCounter(initialText: string): Counter {
  const cell = createCell({ text: initialText });
  let last: [text: string, unit: TextUnit, count: number] | undefined;
  let display: Element | null = null;
  return {
    ...cell,
    setDisplay: (element) => void (display = element),
    pulse() {
      if (display) pulse(display);
    },
    // React reads a snapshot several times for each keystroke, and a text can be long.
    count(unit) {
      const { text } = cell.get();
      if (last?.[0] !== text || last[1] !== unit) last = [text, unit, countText(text, unit)];
      return last[2];
    },
  };
}

/** Keeps the counter's text current. It is all that an element with no limit needs. */
export function bindCounter(element: TextElement, counter: Counter): () => void {
  counter.set({ text: element.value });
  return attach(element, {
    onText: (text, isTidied) => counter.set(isTidied ? { ...counter.get(), text } : { text }),
    onReset: () => counter.set({ text: counter.get().text }),
  });
}

export const reportCount = (
  counter: Counter,
  announcer: Announcer,
  settings: LimitSettings,
): void =>
  announcer.announce(
    describeRemaining(counter.count(settings.unit), settings, settings.language),
    COUNT_PAUSE_MS,
  );

export function reportRefusal(
  counter: Counter,
  announcer: Announcer,
  settings: LimitSettings,
  refusal: Refusal,
): void {
  const { limit, unit, overflow, language, onLimitReached } = settings;
  counter.set({ text: counter.get().text, refusal: { ...refusal, limit, unit, overflow } });
  counter.pulse();
  announcer.announce(describeRefusal(refusal, settings, language), REFUSAL_PAUSE_MS);
  onLimitReached?.({ limit, unit, isPartial: refusal.isPartial });
}

/** Holds an element's edits to a limit, and shows and announces what it refuses. */
export function bindLimit(
  element: TextElement,
  counter: Counter,
  settings: { readonly current: LimitSettings },
): () => void {
  const announcer = createAnnouncer(element);
  return stopAll(
    bindCounter(element, counter),
    bindHistory(element, counter),
    attach(element, {
      limit: (before, proposed, shape) => limitEdit(before, proposed, settings.current, shape),
      onText: () => hasFocus(element) && reportCount(counter, announcer, settings.current),
      onRefusal(refusal) {
        if (refusal.reason === 'limit')
          reportRefusal(counter, announcer, settings.current, refusal);
        else counter.set({ text: element.value });
      },
    }),
    // A count spoken in the next field would be taken for that field's. A refusal still matters.
    listen(element, { blur: () => counter.get().refusal ?? announcer.cancel() }),
    announcer.stop,
  );
}
