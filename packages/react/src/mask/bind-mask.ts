import type { EditOutcome, LocaleOptions, Mask, Refusal } from '@fieldwright/core';
import type { TextState } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import { bindHistory } from '../editing/bind-history.ts';
import { pipelineOf } from '../editing/pipeline.ts';
import type { EditPlugin } from '../editing/plugin.ts';
import { readState } from '../editing/text-state.ts';
import { createAnnouncer, REFUSAL_PAUSE_MS } from '../support/announcer.ts';
import { hasFocus, isWindowBlur, type TextElement } from '../support/element.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { describeMaskRefusal } from './mask-texts.ts';

export interface MaskSettings {
  readonly mask: Mask;
  readonly language: LocaleOptions | undefined;
  /** The value to show once the person has left. By default, what the text is read as. */
  readonly value?: string | undefined;
}

/** Autofill has no input type, or that of a replacement, and leaves the caret at the end. */
const isAutofill = (proposed: TextState, inputType: string) =>
  (!inputType || inputType.includes('Replacement')) && proposed.end === proposed.text.length;

function maskEdit(
  { mask, language }: MaskSettings,
  before: TextState,
  proposed: TextState,
  inputType: string,
): EditOutcome {
  // Autofill replaces the whole text, even where the new one starts as the old one did.
  const from = isAutofill(proposed, inputType)
    ? { text: before.text, start: 0, end: before.text.length }
    : before;
  const outcome = mask.edit(from, { ...proposed, inputType }, language?.locale);
  const isRefusedWhole = outcome.refusal?.isPartial === false;
  return isRefusedWhole ? { ...outcome, start: before.start, end: before.end } : outcome;
}

/** Takes an element's edits through a mask, announces what it refuses, and tidies the text once it is left. */
export function bindMask(
  element: TextElement,
  getSettings: () => MaskSettings,
  onRefusal: (refusal: Refusal) => void,
): Stop {
  const pipeline = pipelineOf(element);
  const announcer = createAnnouncer(element);
  let wasEdited = false;
  /** The text that was last laid out unasked, and how often in a row. */
  let untidy: { text: string; times: number } | undefined;

  const tidyIfLeft = () => {
    const text = element.value;
    const isAsWritten = !wasEdited && text === pipeline.written;
    if (pipeline.isComposing || hasFocus(element) || isAsWritten) return;
    const { mask, language, value } = getSettings();
    const locale = language?.locale;
    const tidy = mask.toText(value ?? mask.toValue(text, locale), locale);
    const wasTyped = wasEdited;
    wasEdited = false;
    if (wasTyped) untidy = undefined;
    if (tidy === text) return;
    const earlierTimes = untidy?.text === text ? untidy.times : 0;
    untidy = { text, times: earlierTimes + 1 };
    // Tidying what the person typed is a step of undo, and `onChange` hears of it.
    if (wasTyped) pipeline.tidy(tidy, { inputType: 'tidy' });
    // A program's text is laid out in silence.
    else if (earlierTimes === 0) pipeline.tidy(tidy, { isSilent: true });
    // Whoever controls the element has written it back. They hear of it once, and then have their way.
    else if (earlierTimes === 1) pipeline.tidy(tidy, { isSilent: false });
  };

  const plugin: EditPlugin = {
    mask: (before, proposed, inputType) => maskEdit(getSettings(), before, proposed, inputType),
    onRefusal(refusal) {
      if (refusal.reason === 'limit') return;
      onRefusal(refusal);
      announcer.announce(describeMaskRefusal(refusal, getSettings().language), REFUSAL_PAUSE_MS);
    },
    onRead: tidyIfLeft,
    onReset() {
      untidy = undefined;
    },
  };

  return stopAll(
    attach(element, plugin),
    bindHistory(element, plugin),
    listen(element, {
      input() {
        wasEdited = hasFocus(element);
      },
      blur() {
        pipeline.reread();
        // Whoever comes back goes on from what shows, and not from a key that was refused.
        if (!isWindowBlur(element)) pipeline.settled = readState(element);
      },
    }),
    announcer.stop,
  );
}
