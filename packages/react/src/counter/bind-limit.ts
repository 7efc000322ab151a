import type { Limit, LocaleOptions, TextUnit } from '@fieldwright/core';
import { limitEdit, type Refusal } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import { bindHistory } from '../editing/bind-history.ts';
import { createAnnouncer, REFUSAL_PAUSE_MS, type Announcer } from '../support/announcer.ts';
import { hasFocus, type TextElement } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import type { CounterState } from './counter-state.ts';
import { describeRefusal, describeRemaining } from './limit-texts.ts';

/** What `onLimitReached` gets. */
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

const COUNT_PAUSE_MS = 1000;

/** Keeps the counter's text current. It is all that an element with no limit needs. */
export function bindCounter(element: TextElement, counter: CounterState): Stop {
  counter.set({ text: element.value });
  return attach(element, {
    onText: (text, isTidied) => counter.set(isTidied ? { ...counter.get(), text } : { text }),
    onReset: () => counter.set({ text: counter.get().text }),
  });
}

export const reportCount = (
  counter: CounterState,
  announcer: Announcer,
  settings: LimitSettings,
): void =>
  announcer.announce(
    describeRemaining(counter.count(settings.unit), settings, settings.language),
    COUNT_PAUSE_MS,
  );

export function reportRefusal(
  counter: CounterState,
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
  counter: CounterState,
  settings: Latest<LimitSettings>,
): Stop {
  const announcer = createAnnouncer(element);
  return stopAll(
    bindCounter(element, counter),
    bindHistory(element, counter),
    attach(element, {
      limit: (before, proposed, shape) => limitEdit(before, proposed, settings.current, shape),
      onText() {
        if (hasFocus(element)) reportCount(counter, announcer, settings.current);
      },
      onRefusal(refusal) {
        if (refusal.reason === 'limit')
          reportRefusal(counter, announcer, settings.current, refusal);
        else counter.set({ text: element.value });
      },
    }),
    // A count spoken in the next field would be taken for that field's. A refusal still matters.
    listen(element, {
      blur() {
        if (!counter.get().refusal) announcer.cancel();
      },
    }),
    announcer.stop,
  );
}
