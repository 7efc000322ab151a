// Rich text is measured before it is parsed or tidied, since both multiply what it takes in memory.
import { isList, isText } from '../support/values.ts';
import type { Run } from '../text/runs.ts';
import type { Size } from './posting.ts';

/** A thousand pages of runs and line breaks. */
const USUAL_MOST_PARTS = 50_000;
/** A larger `maxTextSize` allows one more part for this much text. */
const TEXT_PER_PART = 20;

const mostParts = (maxTextSize: number) => Math.max(USUAL_MOST_PARTS, maxTextSize / TEXT_PER_PART);

/** It counts no further than it takes to know that runs are too large. */
export function sizeOfRuns(value: unknown, maxTextSize: number): Size & { isTooLarge: boolean } {
  const runs = isList<Partial<Run> | null>(value) ? value : [];
  const most = mostParts(maxTextSize);
  if (runs.length > most) return { parts: 1, text: 0, isTooLarge: true };
  const lineBreaks = /\r\n?|\n/g;
  let parts = runs.length;
  let text = 0;
  for (const run of runs) {
    if (!isText(run?.text)) continue;
    text += run.text.length;
    if (text > maxTextSize) return { parts, text, isTooLarge: true };
    while (lineBreaks.test(run.text)) {
      parts++;
      if (parts > most) return { parts, text, isTooLarge: true };
    }
  }
  return { parts, text, isTooLarge: false };
}

/** What JSON spends on a run that has every style: the letters of its keys, and its brace and commas. */
const KEYS_OF_A_RUN = 'textbolditalicunderline'.length;
const MARKS_OF_A_RUN = 5;
/** Room for members that are no style, which are dropped. */
const SPARE = 1000;

/** Whether JSON holds more text or more values than runs that fit could, found without parsing it. */
export function isJsonTooLarge(json: string, maxTextSize: number): boolean {
  const mostMarks = mostParts(maxTextSize) * MARKS_OF_A_RUN + 1;
  let textLeft = maxTextSize + SPARE;
  let marks = 0;
  let isInString = false;
  for (let at = 0; at < json.length; at++) {
    const sign = json[at];
    if (sign === '"') isInString = !isInString;
    else if (isInString) {
      if (sign === '\\') at += json[at + 1] === 'u' ? 'uXXXX'.length : 1;
      textLeft--;
      if (textLeft < 0) return true;
    } else if (sign === '{' || sign === '[' || sign === ',') {
      if (sign === '{') textLeft += KEYS_OF_A_RUN;
      marks++;
      if (marks > mostMarks) return true;
    }
  }
  return false;
}
