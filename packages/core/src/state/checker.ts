import { isSame } from '../support/is-same.ts';
import { runAsyncRules } from '../validation/async-rules.ts';
import type { Evaluation } from '../validation/evaluate.ts';
import {
  isOverruled,
  questionOf,
  type FieldState,
  type Snapshot,
  type StoreSpec,
} from './field-state.ts';

export const DEFAULT_DEBOUNCE_MS = 300;

/** What a checker needs of its field. */
interface Checked {
  readonly spec: StoreSpec;
  readonly state: FieldState;
  preview(): Snapshot<unknown>;
  check(): Evaluation;
  update(patch: Partial<FieldState>): void;
}

/** When the async rules that are due run: after their debounce, or at once. */
export type Timing = 'debounced' | 'now';

export interface Checker {
  /** Starts, keeps or aborts the run of the async rules, to suit the field as it now is. */
  readonly sync: (timing: Timing) => void;
  readonly stop: () => void;
}

/** Runs a field's async rules: debounced, one question at a time, and never with a stale answer. */
export function createChecker(engine: Checked): Checker {
  let question: unknown;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let running: AbortController | undefined;

  const stop = () => {
    clearTimeout(timer);
    running?.abort();
    question = undefined;
    timer = undefined;
    running = undefined;
  };

  const start = async () => {
    clearTimeout(timer);
    running = new AbortController();
    const { signal } = running;
    const asked = question;
    // The spec is read now, so that the rules are the latest render's.
    const failures = await runAsyncRules(engine.check().value, engine.spec, signal);
    if (signal.aborted) return;
    running = undefined;
    engine.update({ answer: { question: asked, failures } });
  };

  const sync = (timing: Timing) => {
    const { state, spec } = engine;
    const { isPending } = engine.preview();
    // Async rules come after a group's schema, as they do after all other rules.
    if (!isPending || isOverruled(state) || state.imposed?.isPending) return stop();
    const next = questionOf(state, spec, engine.check().value);
    if (!isSame(next, question)) {
      stop();
      question = next;
    }
    if (running) return;
    if (timing === 'now') void start();
    // What is being composed is not yet what the person means.
    else if (state.isComposing) stop();
    else timer ??= setTimeout(() => void start(), spec.debounceMs ?? DEFAULT_DEBOUNCE_MS);
  };

  return { sync, stop };
}
