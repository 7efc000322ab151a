import { cellsOf, isInOrder, namesOf, rowIn, type Doc, type Model } from './model.ts';

/** One press of a submit button, and what it may send. */
export class Submit {
  readonly model: Model;
  readonly moment: Doc;
  result: boolean | undefined;
  /** A save with its values has succeeded. */
  isSent = false;
  /** The form has been reset since. */
  isOutdated = false;
  /** What went through before it, but had been taken back by a reset. */
  undone: Partial<Doc> | undefined;

  /** The cells that the person had changed or removed, and that no save has carried since. */
  #edits: readonly string[];
  /** Each state of the server that the form has been told of since. */
  readonly #heard: Doc[];

  /** `sending` is what a save that is under way has. */
  constructor(model: Model, sending = model.known) {
    const { shown, due } = model;
    this.model = model;
    this.moment = shown;
    const removed = namesOf(sending.rows).filter((name) => !rowIn(shown.rows, name));
    this.#edits = [...model.editsSince(sending), ...removed];
    this.#heard = due ? [due] : [];
  }

  hear(doc: Doc): void {
    this.#heard.push(doc);
  }

  /** An earlier save has ended, and the server is known to hold this. */
  settle(known: Doc): void {
    const [pressed, held] = [cellsOf(this.moment), cellsOf(known)];
    this.#edits = this.#edits.filter((cell) => pressed[cell] !== held[cell]);
  }

  /** Whether a value is that of its moment. Where the person had changed nothing, it may have what the server has said since. */
  allows(value: Doc): boolean {
    const [sent, pressed] = [cellsOf(value), cellsOf(this.moment)];
    const fits = (cell: string) =>
      sent[cell] === pressed[cell] ||
      (!this.#edits.includes(cell) && this.#heard.some((doc) => cellsOf(doc)[cell] === sent[cell]));
    // A load says nothing of the place of a row that has been removed since.
    const placed = value.rows.filter(({ name }) => rowIn(this.model.shown.rows, name));
    return (
      Object.keys({ ...sent, ...pressed }).every(fits) &&
      [this.moment, ...this.#heard].some(({ rows }) => isInOrder(rows, placed))
    );
  }
}
