import type { Snapshot } from '@fieldwright/core';
import { isSame, type Engine } from '@fieldwright/core/internal';
import type { WriteCause } from '../editing/pipeline.ts';
import type { TextElement } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import type { Stop } from '../support/listen.ts';

/** The props of a field component that carry its value, whatever its type. */
export interface ValueProps {
  readonly value?: unknown;
  readonly defaultValue?: unknown;
  readonly onValueChange?: ((value: never, snapshot: never) => void) | undefined;
}

type ValueListener = (value: unknown, snapshot: Snapshot<unknown>) => void;

/** What a field held when it reported a change. */
export type Reported = Pick<Snapshot<unknown>, 'text' | 'value' | 'isValid'>;

/** A typed field's value props hold its exact string, which is there for half a number too. Its result is typed. */
export function exactSnapshotOf(engine: Engine): Snapshot<unknown> {
  const snapshot = engine.preview();
  return engine.spec['~codec'] ? { ...snapshot, value: engine.check().value } : snapshot;
}

/** How the values of one kind of control are compared and written. */
export interface ValueKind {
  /** Whether the store began with this prop, which then needs no writing. */
  isInitial(prop: unknown, engine: Engine): boolean;
  /** Whether a prop is what a parent would make of a report. `lastProp` is what it held before. */
  isEchoOf(prop: unknown, reported: Reported, engine: Engine, lastProp: unknown): boolean;
  /** Whether the field holds this prop already, so that writing it would only disturb the text. */
  isHeld?(prop: unknown, current: Reported, engine: Engine): boolean;
  write(prop: unknown, cause: WriteCause, engine: Engine, element: TextElement | null): void;
  /**
   * Typing is a run of texts, whose echoes are all awaited while the run lasts. Any other control
   * reports values, and since a choice may come twice, each is timed alone.
   */
  readonly isTyped: boolean;
  /** Whether another store in the same control gets the prop, or else is reported as a change. */
  readonly writesToNewStore: boolean;
}

/** After this long with no echo, the parent is taken to have skipped the report. */
const PATIENCE_MS = 1500;
const MOST_AWAITED = 200;

/**
 * Ties `value` and `onValueChange` to a store. A parent may send a reported change back late, when
 * the person has gone on, so such an echo is kept apart from a write that the parent means.
 */
export class ValueLink {
  readonly #kind: ValueKind;
  readonly #props: Latest<ValueProps>;
  readonly #element: Latest<TextElement | null>;
  #engine: Engine;
  #last: Reported;
  #lastProp: unknown;
  /** What has been reported, and may yet come back as `value`. */
  #awaited: (Reported & { readonly at: number })[] = [];
  #lastActivity = 0;
  #isWriting = false;

  constructor(
    kind: ValueKind,
    engine: Engine,
    props: Latest<ValueProps>,
    element: Latest<TextElement | null>,
  ) {
    this.#kind = kind;
    this.#props = props;
    this.#element = element;
    this.#engine = engine;
    this.#last = exactSnapshotOf(engine);
    const { value } = props.current;
    this.#lastProp = kind.isInitial(value, engine) ? value : undefined;
  }

  /** Reports a store's changes from now on, and first any that it has had since the render that saw `rendered`. */
  connect(engine: Engine, rendered: Reported): Stop {
    const isNewStore = engine !== this.#engine;
    this.#engine = engine;
    if (isNewStore && this.#kind.writesToNewStore) {
      this.#last = rendered;
      if (!this.#kind.isInitial(this.#lastProp, engine)) this.#lastProp = undefined;
      this.forgetReports();
    }
    const report = () => this.#report();
    report();
    return engine.watch(report);
  }

  #report() {
    const previous = this.#last;
    const snapshot = exactSnapshotOf(this.#engine);
    const { text, value, isValid } = snapshot;
    this.#last = snapshot;
    if (this.#isWriting) return;
    const isNewValue = !isSame(value, previous.value);
    if (this.#kind.isTyped ? text !== previous.text : isNewValue)
      this.#await({ text, value, isValid });
    // Each component types this by the value of the fields that it takes.
    const onValueChange = this.#props.current.onValueChange as ValueListener | undefined;
    if (isNewValue) onValueChange?.(value, snapshot);
  }

  #await(reported: Reported) {
    this.#lastActivity = Date.now();
    this.#awaited.push({ ...reported, at: this.#lastActivity });
    if (this.#awaited.length > MOST_AWAITED) this.#awaited.shift();
  }

  /** Takes the prop of a render that has been committed. An unchanged one says nothing: the parent may only be late. */
  commit(): void {
    const { value } = this.#props.current;
    if (value !== undefined && !isSame(value, this.#lastProp)) this.#receive(value);
    this.#lastProp = value;
  }

  #receive(prop: unknown) {
    const kind = this.#kind;
    const now = Date.now();
    this.#awaited = this.#awaited.filter(
      ({ at }) => now - (kind.isTyped ? this.#lastActivity : at) <= PATIENCE_MS,
    );
    this.#lastActivity = now;
    const echoed = this.#awaited.findIndex((reported) =>
      kind.isEchoOf(prop, reported, this.#engine, this.#lastProp),
    );
    if (echoed >= 0) this.#awaited.splice(0, echoed + 1);
    else if (!kind.isHeld?.(prop, this.#last, this.#engine)) this.write(prop, 'set');
  }

  /** Writes what a parent has given, which is not reported back to it. */
  write(prop: unknown, cause: WriteCause): void {
    this.forgetReports();
    this.#isWriting = true;
    this.#kind.write(prop, cause, this.#engine, this.#element.current);
    this.#isWriting = false;
  }

  forgetReports(): void {
    this.#awaited = [];
  }
}
