// A group's `pipe` in a live form.
import { inspectGroup } from '../../forms/inspect.ts';
import { judgePipe, type PipeFindings, type PipeRun } from '../../forms/pipe-issues.ts';
import { runPipe, type PipeResult } from '../../forms/pipe.ts';
import type { GroupPlan, Pipe } from '../../forms/plan.ts';
import { validValuesOf } from '../../forms/verdict.ts';
import { isSame } from '../../support/is-same.ts';
import { isPromise } from '../../support/promises.ts';
import { DEFAULT_DEBOUNCE_MS } from '../checker.ts';
import { byNode, type ImposedByNode } from './impositions.ts';
import {
  awaitsSchema,
  someNode,
  visitAll,
  type FormContext,
  type FormNode,
  type PipeCapture,
} from './node.ts';

interface PipedGroup {
  readonly node: () => FormNode;
  /** The group's verdict without its schema. */
  readonly members: () => PipeRun['members'];
  /** After a change of `value`, the group's verdict is another. */
  readonly onChange: (change: 'value' | 'state') => void;
  readonly depth: number;
  readonly context: FormContext;
}

/** An input that the schema is to be asked about. */
interface Question {
  readonly input: unknown;
  timer?: ReturnType<typeof setTimeout> | undefined;
  isAsked?: boolean;
  answer?: Pick<PipeRun, 'result' | 'wasAsync'> | undefined;
}

export class PipeCheck {
  readonly kind = 'schema';
  /** What the schema has said of the current input. There is none while it has yet to answer. */
  findings: PipeFindings | undefined;
  pipe: Pipe | undefined;

  readonly #group: PipedGroup;
  #question: Question | undefined;
  /** A schema shows that it is async only for some inputs. From then on it is debounced. */
  #isAsync = false;
  #isUrgent = false;
  #isStopped = false;
  /** As they were at the last answer. */
  #imposed: ImposedByNode = new Map();
  #values = new Map<FormNode, unknown>();

  constructor(group: PipedGroup) {
    this.#group = group;
  }

  get isPending(): boolean {
    return !!this.#question && !this.findings;
  }

  /** Like async rules, an async schema that is written anew in each render is not asked again for that. */
  configure(pipe: Pipe | undefined, { isAnother }: { isAnother: boolean }): void {
    if (isAnother) this.#isAsync = false;
    this.#isAsync ||= !!pipe?.isAsync;
    if (isAnother || (!this.#isAsync && !isSame(pipe?.schemas, this.pipe?.schemas)))
      this.#dropQuestion();
    this.pipe = pipe;
    this.review();
  }

  /** Looks again once the group, and what it derives, has settled. */
  readonly review = (): void => this.#group.context.defer(this.#update, this.#group.depth);

  /** Asks at once, and again if the schema has thrown. */
  hurry(): void {
    const result = this.#question?.answer?.result;
    if (result && 'error' in result) this.#dropQuestion();
    this.#isUrgent = true;
    this.review();
  }

  capture(plan: GroupPlan): PipeCapture | undefined {
    const { pipe, findings } = this;
    const outputsBefore = () => this.#outputsBefore(plan);
    return pipe && { pipe, keys: plan.keys, output: findings?.passed?.value, outputsBefore };
  }

  #outputsBefore(plan: GroupPlan) {
    if (this.#isAsync) return undefined;
    const node = this.#group.node();
    const inspection = { options: undefined, mostIssues: Infinity, wantsWarnings: false };
    try {
      return [node.baseline(), node.known()].map((inputs) => {
        const { isValid, value, parts } = inspectGroup(plan, inputs, [], inspection);
        // A record that the schema refuses is held as it was loaded.
        return isValid || !parts ? value : validValuesOf(parts);
      });
    } catch {
      // A schema within it is async, or a derivation has thrown, which reports that itself.
      return undefined;
    }
  }

  /** Until the form is watched again. */
  stop(): void {
    clearTimeout(this.#question?.timer);
    if (this.#question) this.#question.timer = undefined;
    this.#isStopped = true;
    this.#group.context.awaitingWatcher.add(this.#resume);
  }

  readonly #resume = () => {
    this.#isStopped = false;
    this.review();
  };

  #dropQuestion() {
    clearTimeout(this.#question?.timer);
    this.#question = undefined;
  }

  readonly #update = () => {
    const { pipe, findings } = this;
    const before = this.#question;
    const isUrgent = this.#isUrgent;
    this.#isUrgent = false;
    if (!pipe || !this.#group.node().isActive()) {
      this.#dropQuestion();
      this.findings = undefined;
      this.#imposed = new Map();
      this.#group.context.impositions.set(this);
      if (before ?? findings) this.#group.onChange('value');
      return;
    }

    const members = this.#group.members();
    const input = validValuesOf(members.parts);
    const isNew = !before || !isSame(input, before.input);
    if (isNew) this.#dropQuestion();
    const question = (this.#question ??= { input });
    if (!question.isAsked && !this.#awaitsInnerSchema()) this.#ask(pipe, question, { isUrgent });

    const { answer } = question;
    this.findings = answer && judgePipe({ pipe, members, ...answer }, this.#group.context.language);
    this.#show();
    const hasNewVerdict =
      !findings !== !this.findings ||
      !!findings?.passed !== !!this.findings?.passed ||
      !isSame(findings?.passed?.value, this.findings?.passed?.value);
    this.#group.onChange(hasNewVerdict ? 'value' : 'state');
  };

  #awaitsInnerSchema() {
    return this.#group
      .node()
      .children()
      .some((member) => someNode(member, awaitsSchema));
  }

  #ask(pipe: Pipe, question: Question, { isUrgent }: { isUrgent: boolean }) {
    const { context } = this.#group;
    if (!this.#isAsync || isUrgent) return this.#run(pipe, question);
    // It waits for a watcher or an edit, so that a server's render makes no request.
    if (this.#isStopped || !(context.isWatched || context.edits))
      context.awaitingWatcher.add(this.#resume);
    else
      question.timer ??= setTimeout(
        () => context.batch(() => this.hurry()),
        pipe.debounceMs ?? DEFAULT_DEBOUNCE_MS,
      );
  }

  #run(pipe: Pipe, question: Question) {
    clearTimeout(question.timer);
    question.isAsked = true;
    const running = runPipe(pipe, question.input, { mayWait: this.#isAsync });
    if (isPromise(running)) {
      this.#isAsync = true;
      void running.then((result) => this.#takeLateAnswer(question, result));
    } else question.answer = { result: running, wasAsync: false };
  }

  #takeLateAnswer(question: Question, result: PipeResult) {
    question.answer = { result, wasAsync: true };
    if (question === this.#question) this.#group.context.batch(this.review);
  }

  #show() {
    const { context, node } = this.#group;
    if (!this.findings) return context.impositions.set(this, this.#markPending());
    this.#imposed = byNode(this, node(), { issues: [...this.findings.issues] });
    context.impositions.set(this, this.#imposed);
    this.#values = new Map();
    if (this.#isAsync)
      visitAll(node(), (each) => each.engine && this.#values.set(each, each.verdict().value));
  }

  /**
   * The fields that wait for the answer: those that have been changed, so that a wizard's step waits too, and those
   * that have an issue, which stays on show meanwhile.
   */
  #markPending(): ImposedByNode {
    const marks: ImposedByNode = new Map();
    visitAll(this.#group.node(), (node) => {
      if (!node.engine || !node.isActive()) return;
      const { isValid, value } = node.verdict();
      const isChanged = this.#values.has(node)
        ? !isSame(value, this.#values.get(node))
        : node.tally().dirty > 0;
      const issues = (!isChanged && this.#imposed.get(node)?.issues) || [];
      if (isValid && (isChanged || issues.length))
        marks.set(node, { issues, warnings: [], isPending: true });
    });
    return marks;
  }
}
