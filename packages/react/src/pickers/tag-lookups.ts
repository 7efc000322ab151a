import type { Candidate } from './add-tags.ts';

/** A text that a server is asked about. */
export type Question = Pick<Candidate, 'text' | 'isMeant'>;

interface Batch {
  readonly control: AbortController;
  readonly questions: readonly Question[];
  readonly answer: Promise<Candidate[]>;
}

/** The entries that are being looked up. They are answered together, so that their tags keep their order. */
export class TagLookups {
  #batch: Batch | undefined;

  get questions(): readonly Question[] {
    return this.#batch?.questions ?? [];
  }

  get isPending(): boolean {
    return !!this.#batch;
  }

  /** Only the last `onAnswer` is called, with the candidates of every question. */
  async ask(
    question: Question,
    load: (signal: AbortSignal) => Promise<Candidate[]>,
    onAnswer: (candidates: Candidate[]) => void,
  ): Promise<void> {
    const earlier = this.#batch;
    const control = earlier?.control ?? new AbortController();
    const answers = Promise.all([earlier?.answer ?? [], load(control.signal)]);
    const answer = answers.then((lists) => lists.flat());
    const batch = { control, answer, questions: [...this.questions, question] };
    this.#batch = batch;
    const candidates = await answer;
    if (this.#batch !== batch) return;
    this.#batch = undefined;
    onAnswer(candidates);
  }

  abort(): void {
    this.#batch?.control.abort();
    this.#batch = undefined;
  }
}
