/** What a value that is not one text costs. */
export interface Size {
  /** Its ids, or its runs and line breaks. */
  readonly parts: number;
  readonly text: number;
}

/** How a field that is not text goes through a form's post. */
export interface Posting {
  /** The value of all the entries under its name, of which there may be none. */
  readonly read: (entries: readonly unknown[]) => unknown;
  readonly write: (value: unknown) => string[];
  /** The files that it posts, after what `write` gives. */
  readonly attach?: (value: unknown) => File[];
  /** What a server sends back of a value, where that is less than `write` gives. */
  readonly echo?: (value: unknown) => string[];
  readonly sizeOf?: (value: unknown) => Size;
}
