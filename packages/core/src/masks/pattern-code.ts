// Finds a pattern's code among whatever else a text holds.
import { chooseCode, isOtherNumber, type CodeReading } from '../reading/code.ts';
import { BREAK, toPlain } from '../text/plain.ts';
import { DIGIT, isSlot, takes } from './pattern-layout.ts';
import { charactersOf, type Found, type PatternReader } from './pattern-reader.ts';

/** The end of a clause. */
const PAUSE = /[.,;!] |[。，；]/;

/** As `Code: `. */
const LABEL = /^[\p{L}\p{M} .]+[:：]\s*$/u;

/** The runs of characters that some slot takes, between words, symbols and pauses. */
function splitAtStrangers(text: string, found: readonly Found[], { candidates }: PatternReader) {
  const slots = new Set<RegExp>();
  for (const cells of [...candidates([]), ...candidates(charactersOf(found))])
    for (const cell of cells) if (isSlot(cell)) slots.add(cell);
  const kinds = [...slots];
  const isOfDigits = kinds.every((slot) => slot === DIGIT);

  const stretches: Found[][] = [];
  let stretch: Found[] | undefined;
  for (const each of found) {
    const belongs = kinds.some((slot) => takes(slot, each.character));
    const gap = text.slice(stretch?.at(-1)?.end ?? each.at, each.at);
    // The 2 of `CVV2 084` is a part of its word.
    const lone = stretch?.length === 1 ? stretch[0] : undefined;
    const endsWord = !!lone && /[a-z]{2}$/i.test(text.slice(0, lone.at));
    const isApart = !!gap && isOfDigits && (PAUSE.test(gap) || endsWord);
    if (!belongs || isApart || BREAK.test(gap)) stretch = undefined;
    if (!belongs) continue;
    if (!stretch) {
      stretch = [];
      stretches.push(stretch);
    }
    stretch.push(each);
  }
  return stretches;
}

/** The marks between digits. Where the pattern has a separator, any mark counts as a space. */
function marksIn(text: string, stretch: readonly Found[], { arrange }: PatternReader) {
  const marks = new Map<number, string>();
  stretch.forEach(({ character, at }, index) => {
    const last = stretch[index - 1];
    if (!last || last.end === at || !/\d\d/.test(last.character + character)) return;
    const mark = toPlain(text.slice(last.end, at));
    if (mark) marks.set(index, mark);
  });
  if ([...marks.values()].every((mark) => mark === ' ' || mark === '-')) return marks;
  const { starts, ends } = arrange(charactersOf(stretch));
  for (const index of marks.keys()) if (starts[index] !== ends[index - 1]) marks.set(index, ' ');
  return marks;
}

/** The stretch of a text that is the code. `isWhole` tells a code from other numbers. */
export function findCode(
  text: string,
  reader: PatternReader,
  isWhole: (characters: string) => boolean,
): CodeReading | undefined {
  const found = reader.scanWhole(text);
  const stretches = splitAtStrangers(text, found, reader);
  if (!stretches.length) return found.length ? { code: '', omitted: 'words' } : { code: text };
  // One letter between digits is a slip or a misread digit, and parts no two numbers.
  if (stretches.length > 1 && /\d\p{L}\d/u.test(toPlain(text))) return undefined;
  const stretch = chooseCode(stretches, (each) => isWhole(charactersOf(each).join('')));
  if (!stretch || isOtherNumber(marksIn(text, stretch, reader), stretch.length)) return undefined;
  const [first] = stretch;
  const last = stretch.at(-1);
  if (!first || !last || stretch.length === found.length) return { code: text };
  // A plus before the digits makes them another country's.
  if (found[found.indexOf(first) - 1]?.character === '+') return undefined;
  const isLabelled = last === found.at(-1) && LABEL.test(text.slice(0, first.at));
  return { code: text.slice(first.at, last.end), omitted: isLabelled ? 'label' : 'words' };
}
