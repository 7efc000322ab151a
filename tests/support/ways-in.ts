// The ways in which one text can reach a field, and what each makes of it.
import { validateText } from '@fieldwright/core';
import { enter, parseState } from './editor.ts';

function outcomeOf(spec, locale, { text, refusal }) {
  const { isValid, value, issues } = validateText(text, spec, { locale });
  return { text, refusal, value: isValid ? value : undefined, issue: issues[0] };
}

const play = (spec, locale, from, inputs) =>
  inputs.reduce(
    (state, input) => enter(spec.mask, state, input, locale),
    typeof from === 'string' ? parseState(from) : from,
  );

/** `from` is the text to start with, as a state or marked with its selection. */
export const byKeys = (spec, locale, text, from = '|') =>
  outcomeOf(spec, locale, play(spec, locale, from, Array.from(text)));

export const byPaste = (spec, locale, text, from = '|') =>
  outcomeOf(spec, locale, play(spec, locale, from, [text]));

export const byPost = (spec, locale, text) => outcomeOf(spec, locale, { text });

/** Typed, pasted and posted. A field with no mask has only the last. */
export const everyWay = (spec, locale, text) =>
  (spec.mask ? [byKeys, byPaste, byPost] : [byPost]).map((way) => way(spec, locale, text));
