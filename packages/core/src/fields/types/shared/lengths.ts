/** The options of `letters`, `alphanumeric` and `digits`. */
export interface LengthOptions {
  /** The fewest characters that are valid. */
  min?: number | undefined;
  /** The most that can be entered. 10,000 by default. */
  max?: number | undefined;
}
