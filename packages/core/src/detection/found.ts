/** A stretch of a text, and what it stands for. */
export interface Found {
  readonly start: number;
  readonly end: number;
  readonly value: string;
}
