/** Control characters, and the marks that can make `photo‹mark›gnp.exe` look like an image. */
const MISLEADING = /[\p{Cc}\p{Bidi_Control}]/gu;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** How much of a long name stays, at its start and at its end. */
const HEAD = 32;
const TAIL = 16;

/** A file's name as it can safely be shown. */
export const cleanName = (name: string): string => name.replace(MISLEADING, '');

function shorten(name: string) {
  if (name.length <= HEAD + TAIL + 1) return name;
  // A cut may have split a surrogate pair.
  return `${name.slice(0, HEAD)}…${name.slice(-TAIL)}`.replace(/\p{Cs}/gu, '');
}

/** A file's name for a sentence: short, with its extension, and unable to turn the words around it. */
export function nameInMessage(name: string): string {
  const short = shorten(cleanName(name));
  return RIGHT_TO_LEFT.test(short) ? `\u2068${short}\u2069` : short;
}
