import type { LocaleOptions, Mask, Refusal } from '@fieldwright/core';
import { createAnnouncer, REFUSAL_PAUSE_MS } from '../support/announcer.ts';
import { bindHistory } from '../editing/bind-history.ts';
import { hasFocus, isWindowBlur, readState, type TextElement } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';
import { describeMaskRefusal } from './mask-texts.ts';
import { ride, roadOf } from '../editing/attach.ts';
import { reread, write, type Rider } from '../editing/pipeline.ts';

export interface MaskSettings {
  readonly mask: Mask;
  readonly language: LocaleOptions | undefined;
  /** The value to show once the person has left. By default, what the text is read as. */
  readonly value?: string | undefined;
}

/** Takes an element's edits through a mask, announces what it refuses, and tidies the text once it is left. */
export function bindMask(
  element: TextElement,
  getSettings: () => MaskSettings,
  onRefusal: (refusal: Refusal) => void,
): () => void {
  const road = roadOf(element);
  const announcer = createAnnouncer(element);
  let wasEdited = false;
  /** The text that was last laid out unasked, and how often in a row. */
  let untidy: [text: string, times: number] | undefined;

  const rider: Rider = {
    mask(before, proposed, inputType) {
      const { mask, language } = getSettings();
      // Autofill replaces the whole text, even where the new one starts as the old one did.
      const isFilled = /^$|Replacement/.test(inputType) && proposed.end === proposed.text.length;
      const from = isFilled ? { text: before.text, start: 0, end: before.text.length } : before;
      const outcome = mask.edit(from, { ...proposed, inputType }, language?.locale);
      return outcome.refusal?.isPartial === false
        ? { ...outcome, start: before.start, end: before.end }
        : outcome;
    },
    onRefusal(refusal) {
      if (refusal.reason === 'limit') return;
      onRefusal(refusal);
      announcer.announce(describeMaskRefusal(refusal, getSettings().language)!, REFUSAL_PAUSE_MS);
    },
    onRead() {
      const text = element.value;
      if (road.isComposing || hasFocus(element) || (!wasEdited && text === road.written)) return;
      const { mask, language: { locale } = {}, value = mask.toValue(text, locale) } = getSettings();
      const tidy = mask.toText(value, locale);
      const isTheirs = wasEdited;
      wasEdited = false;
      if (isTheirs) untidy = undefined;
      if (tidy === text) return;
      // Tidying what the person typed is a step of undo, and `onChange` hears of it. A program's text
      // is laid out in silence, unless whoever controls the element writes it back: they are told
      // once, and then have their way.
      const times = untidy?.[0] === text ? untidy[1] : 0;
      untidy = [text, times + 1];
      if (times > 1) return;
      road.tidied = tidy;
      write(road, tidy, isTheirs ? { inputType: 'tidy' } : { isSilent: !times });
      road.tidied = undefined;
    },
    onReset: () => (untidy = undefined),
  };

  return stopAll(
    ride(element, rider),
    bindHistory(element, rider),
    listen(element, {
      input: () => (wasEdited = hasFocus(element)),
      blur() {
        reread(road);
        // Whoever comes back goes on from what shows, and not from a key that was refused.
        if (!isWindowBlur(element)) road.settled = readState(element);
      },
    }),
    announcer.stop,
  );
}
