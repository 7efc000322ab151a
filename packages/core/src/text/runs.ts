import { isList, isText } from '../support/values.ts';

/** A stretch of rich text in one style. A line break is `\n`, and a style that is off is left out. */
export interface Run {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
}

export const STYLES = ['bold', 'italic', 'underline'] as const;

export const isRuns = (value: unknown): value is readonly Run[] =>
  // Unlike `every`, `findIndex` visits the holes of a sparse array.
  isList<Partial<Run> | null>(value) && value.findIndex((run) => !isText(run?.text)) < 0;

/** One spelling for each rich text: no empty run, no two alike in a row, no style on a line break, and no other member. */
export function tidyRuns(runs: readonly Run[]): Run[] {
  const tidy: Run[] = [];
  const add = (text: string, styles: readonly string[]) => {
    const last = tidy.at(-1);
    if (last && STYLES.every((style) => !!last[style] === styles.includes(style)))
      tidy[tidy.length - 1] = { ...last, text: last.text + text };
    else if (text) tidy.push({ text, ...Object.fromEntries(styles.map((style) => [style, true])) });
  };
  for (const run of runs) {
    const styles = STYLES.filter((style) => run[style] === true);
    run.text.split(/\r\n?|\n/).forEach((line, index) => {
      if (index) add('\n', []);
      add(line, styles);
    });
  }
  return tidy;
}

/** The part of some runs between two offsets of their text. */
export function sliceRuns(runs: readonly Run[], start: number, end = Infinity): Run[] {
  let at = 0;
  return runs.map((run) => {
    const text = run.text.slice(Math.max(0, start - at), Math.max(0, end - at));
    at += run.text.length;
    return { ...run, text };
  });
}

/** The plain text of rich text. */
export const toText = (runs: readonly Run[]): string => runs.map(({ text }) => text).join('');

const TAGS = { bold: 'strong', italic: 'em', underline: 'u' };

/** Inline HTML, with every character of the text escaped that could be markup. */
export const toHtml = (runs: readonly Run[]): string =>
  tidyRuns(runs)
    .map((run) =>
      STYLES.reduceRight(
        (html, style) => (run[style] ? `<${TAGS[style]}>${html}</${TAGS[style]}>` : html),
        run.text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll('\n', '<br>'),
      ),
    )
    .join('');
