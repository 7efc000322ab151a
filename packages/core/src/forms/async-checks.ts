// The async rules and schemas of one input. A pass over the input finds which are due, and the next puts their answers in order.
import { isPromise } from '../support/promises.ts';
import { toList } from '../support/values.ts';
import { runAsyncRules, type Failure } from '../validation/async-rules.ts';
import type { Waiter } from './outcome.ts';
import { runPipe, type PipeResult } from './pipe.ts';
import type { Pipe } from './plan.ts';

/** They run this many at a time, so that a long list can't flood what they call. */
const MOST_AT_ONCE = 16;

const NO_FAILURES: readonly Failure[] = [];

export class AsyncChecks implements Waiter {
  /** How many calls have fallen due, in all passes. */
  calls = 0;
  waitingPipes = 0;

  #signal: AbortSignal | undefined;
  readonly #failures = new Map<string, readonly Failure[]>();
  readonly #results = new Map<string, ReturnType<Waiter['resultOf']>>();
  /** Each tells whether its answer changes the outcome. */
  #due: (() => Promise<boolean>)[] = [];
  /** Those that have turned out to be async. Until then, a schema is run on the spot. */
  readonly #asyncPipes = new Set<Pipe>();

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
  }

  /** Most checks never need one. */
  get signal(): AbortSignal {
    this.#signal ??= new AbortController().signal;
    return this.#signal;
  }

  get hasDue(): boolean {
    return this.#due.length > 0;
  }

  readonly failuresOf: Waiter['failuresOf'] = ({ value, spec }, path) => {
    const name = path.join('.');
    const known = this.#failures.get(name);
    if (known) return known;
    this.#failures.set(name, NO_FAILURES);
    this.calls += toList(spec.asyncRules).length;
    this.#due.push(async () => {
      const failures = await runAsyncRules(value, spec, this.signal);
      this.#failures.set(name, failures);
      return failures.length > 0;
    });
    return NO_FAILURES;
  };

  readonly resultOf: Waiter['resultOf'] = (pipe, value, path) => {
    const name = path.join('.');
    if (!this.#results.has(name)) this.#ask(name, pipe, value);
    const answer = this.#results.get(name);
    if (!answer) this.waitingPipes++;
    return answer;
  };

  #ask(name: string, pipe: Pipe, value: unknown) {
    let running: Promise<PipeResult> | undefined;
    if (!pipe.isAsync && !this.#asyncPipes.has(pipe)) {
      const result = runPipe(pipe, value, { mayWait: false });
      if (!isPromise(result)) {
        this.#results.set(name, { result, wasAsync: false });
        return;
      }
      running = result;
      this.#asyncPipes.add(pipe);
    }
    this.#results.set(name, undefined);
    this.calls++;
    this.#due.push(async () => {
      if (this.signal.aborted) return false;
      const result = await (running ?? runPipe(pipe, value, { mayWait: true }));
      this.#results.set(name, { result, wasAsync: true });
      return true;
    });
  }

  /** Runs what is due, and tells whether another pass would find anything new. */
  async runDue(): Promise<boolean> {
    const due = this.#due;
    this.#due = [];
    const queue = due.values();
    let hasNews = false;
    const work = async () => {
      for (const job of queue) if (await job()) hasNews = true;
    };
    await Promise.all(Array.from({ length: Math.min(due.length, MOST_AT_ONCE) }, work));
    return hasNews;
  }
}
