/** A value that React keeps current, as a ref is, for code that knows no React. */
export interface Latest<T> {
  readonly current: T;
}
