/** One pattern of several in a row. The flags of the parts are dropped, so give those that they need. */
/* @__NO_SIDE_EFFECTS__ */
export function sequence(parts: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(parts.map(({ source }) => `(?:${source})`).join(''), flags);
}

/** A `sequence` that must match the whole of a text. */
/* @__NO_SIDE_EFFECTS__ */
export function wholeText(parts: readonly RegExp[], flags = ''): RegExp {
  return sequence([/^/, ...parts, /$/], flags);
}

/** One pattern that matches what any of several does. The first that matches wins. */
/* @__NO_SIDE_EFFECTS__ */
export function anyOf(parts: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(parts.map(({ source }) => source).join('|'), flags);
}
