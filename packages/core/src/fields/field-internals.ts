import type { Rule, RuleTraits } from '../rules/rule.ts';
import type { ItemReader } from './items.ts';
import type { Posting } from './posting.ts';

/** What a component needs to draw a choice. Its `Posting` goes between a value and the chosen ids. */
export interface Choices<Item = unknown> extends ItemReader {
  readonly kind: 'one' | 'many' | 'columns';
  /** Missing when any id is taken. */
  readonly items: readonly Item[] | undefined;
  readonly columns?: readonly (readonly Item[])[];
  /** What stands before, between and after the columns. */
  readonly literals?: readonly string[];
  readonly selectFirst?: boolean | undefined;
  /** The most that may be chosen, of many. */
  readonly max?: number | undefined;
  /** Whether an id, among many, can't be taken out. */
  readonly isAlwaysOn?: (id: string) => boolean;
  /** What an entry of the person's own must pass. Without it, none is taken. */
  readonly entryRule?: Rule | undefined;
}

/** What lasts of a value that can't be written down whole, as a file can't. `known` is what the record has. */
export interface Transience {
  /** Its part of a draft. Unless that is to be whole, there is none where nothing that lasts has changed. */
  readonly save: (input: unknown, known: unknown, options: { isWhole: boolean }) => unknown;
  /** The input for a draft's part, if that is one. */
  readonly restore: (saved: unknown, known: unknown) => unknown;
  /** An edited input, with what a load has added to the record or taken from it. */
  readonly merge: (input: unknown, known: unknown, loaded: unknown) => unknown;
  /** The input for what has come back of a rejected post, and what to tell the person of the rest. */
  readonly reopen: (
    echoed: unknown,
    known: unknown,
  ) => { readonly input: unknown; readonly advice: RuleTraits | undefined };
}

/** What Fieldwright's packages read of a field whose value is not one text. */
export interface FieldInternals {
  readonly posting: Posting;
  readonly choices?: Choices;
  readonly transience?: Transience;
  /** One spelling for each value, by which two are compared. */
  readonly normalize?: (value: unknown) => unknown;
  /** For a program's value that it can't take, the end of the sentence "Give it …". */
  readonly fixFor: (value: unknown) => string | undefined;
}

/** The same, for a `choice`, `choices` or a `checkGroup`. It carries the type of the items. */
export interface ChoiceInternals<Item = unknown> extends FieldInternals {
  readonly choices: Choices<Item>;
}

/** Any field's spec. A text field's has no internals. */
export interface WithInternals {
  readonly '~field'?: FieldInternals;
  /** What a schema calls the field. A view model wins over it. */
  readonly '~look'?: {
    readonly label?: string | undefined;
    readonly description?: string | undefined;
  };
}

export const findPosting = (spec: WithInternals): Posting | undefined => spec['~field']?.posting;

export const findChoices = (spec: WithInternals): Choices | undefined => spec['~field']?.choices;

/** `findPosting`, for a control that can't show a text field. */
export function postingOf(spec: WithInternals): Posting {
  const posting = findPosting(spec);
  if (!posting)
    throw new TypeError(
      'This component needs a field that is declared by checkbox, checkGroup, choice or richText.',
    );
  return posting;
}
