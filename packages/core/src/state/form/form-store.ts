import type { ShowErrors } from '../../fields/field.ts';
import type {
  Cases,
  ChangedValues,
  Declaration,
  Infer,
  Members,
  PartialValues,
  Values,
} from '../../forms/declaration.ts';
import type { FormState } from '../../forms/form-state.ts';
import type { LocaleOptions } from '../../support/messages.ts';
import type { Validate } from '../error-focus.ts';
import type { ChangeCause } from '../field-state.ts';
import type { HoldsText, Validated } from '../validated.ts';
import type { DraftOptions } from './draft.ts';
import type { SaveHandler, ServerErrors, SubmitHandler } from './submit-handler.ts';

/** Where a field, a group or a list stands in its form. */
export interface Placed {
  /** Stays the same when rows move. Use it as React's `key`. */
  readonly key: string;
  /** Its dotted path, such as `phones.0`. It changes when rows move. */
  readonly name: string;
}

/** A group, a list or a form at one moment. */
export interface BranchSnapshot<V> {
  /** Every active field passes, but for those that are disabled. */
  readonly isValid: boolean;
  /** Its values differ from the baseline: what was last loaded, or saved. */
  readonly isDirty: boolean;
  /** What last changed a value in it. A derived value is no change of its own here. */
  readonly cause: ChangeCause;
  readonly isPending: boolean;
  /** No `when` has taken it out of the form. */
  readonly isActive: boolean;
  /** Its own message to show now, such as that a list has too few rows. */
  readonly error: string | undefined;
  /** The formatted values, valid or not. They are gathered when first read. */
  readonly values: V;
}

/** What the stores of groups, lists and forms share. Its methods need no `this`. */
export interface BranchStore<Snapshot> extends Placed {
  readonly getSnapshot: () => Snapshot;
  /** Calls back on each change of anything in it. Returns the function that unsubscribes. */
  readonly subscribe: (listener: (snapshot: Snapshot) => void) => () => void;
  /** Shows the errors in it as a submit does, waits for its checks, and tells whether it is valid. `{ focus: true }` focuses the first error. */
  readonly validate: Validate<boolean>;
}

/** The stores of a group's members, by name. */
export type StoresOf<M extends Members> = { readonly [Key in keyof M]: StoreOf<M[Key]> };

/** The store of a group in a form. */
export interface GroupStore<M extends Members, V> extends BranchStore<BranchSnapshot<V>> {
  readonly fields: StoresOf<M>;
}

/** The stores of a variant's cases, by name. Each is active while it is chosen. */
type CaseStores<C extends Cases> = {
  readonly [Name in keyof C]: GroupStore<C[Name]['fields'], Values<C[Name]>>;
};

/** The store of a variant in a form. Its `fields` hold the tag. */
export interface VariantStore<M extends Members, C extends Cases, V> extends GroupStore<M, V> {
  readonly cases: CaseStores<C>;
}

/** A list at one moment. */
export interface ListSnapshot<Row extends Declaration> extends BranchSnapshot<Values<Row>[]> {
  readonly rows: readonly StoreOf<Row>[];
  /** It has fewer rows than `max`. */
  readonly canAdd: boolean;
  /** It has more rows than `min`. */
  readonly canRemove: boolean;
}

/** The store of a list in a form. Going past `min` or `max` is allowed, and is an error. */
export interface ListStore<Row extends Declaration> extends BranchStore<ListSnapshot<Row>> {
  readonly rows: readonly StoreOf<Row>[];
  /** Adds a row at the end, and returns its store. */
  readonly add: (values?: PartialValues<Row>) => StoreOf<Row>;
  readonly insert: (index: number, values?: PartialValues<Row>) => StoreOf<Row>;
  readonly remove: (index: number) => void;
  readonly move: (from: number, to: number) => void;
}

/** Carries the type of a choice's items to the component that draws its store. No store has the member. */
type ItemTypeOf<D> = D extends { '~field': infer Internals extends { choices: unknown } }
  ? { readonly '~field'?: Internals }
  : unknown;

type TextOf<D> = D extends { '~codec': object } ? HoldsText : unknown;

/** The store that a form makes for a declaration. */
export type StoreOf<D extends Declaration> = D extends { row: infer Row extends Declaration }
  ? ListStore<Row>
  : D extends { fields: infer M extends Members; cases: infer C extends Cases }
    ? VariantStore<M, C, Values<D>>
    : D extends { fields: infer M extends Members }
      ? GroupStore<M, Values<D>>
      : Validated<Values<D>, Infer<D>> & Placed & ItemTypeOf<D> & TextOf<D>;

/** How a form saves itself. */
export interface AutosaveOptions<D extends FormDeclaration, Answer = unknown> {
  /** Gets the valid changes. It fails by throwing or by returning `{ errors }`, and may return the saved `{ values }`. */
  onSave: SaveHandler<D, Answer>;
  /** The pause after the last edit. 800 by default. */
  debounceMs?: number | undefined;
  /** Gets what `onSave` threw, which is otherwise logged, or the `{ errors }` that it returned. */
  onError?: ((error: unknown) => void) | undefined;
}

/** Where a form's autosave stands. */
export interface AutosaveState {
  /** `'invalid'` means that changes are held back until they are mended. */
  readonly status: 'idle' | 'waiting' | 'saving' | 'saved' | 'invalid' | 'failed';
  /** While it has failed, what `onSave` threw or returned. */
  readonly error: unknown;
}

/**
 * What a submit that succeeds does to the form. `keep` leaves it, `rebase` makes what was sent the
 * baseline, and `reset` goes back to the initial values. Edits that were made meanwhile always stay.
 */
export type AfterSubmit = 'keep' | 'rebase' | 'reset';

/** A form at one moment. */
export interface FormSnapshot<V> extends BranchSnapshot<V> {
  /** A submit is waiting for checks, for an earlier save, or for its handler. */
  readonly isSubmitting: boolean;
  /** The last submit was stopped by errors, here or on the server. */
  readonly hasFailed: boolean;
  readonly autosave: AutosaveState;
  /** Every message that shows now but the form's own, by dotted name, in declaration order. */
  readonly errors: Readonly<Record<string, string>>;
}

/** A declaration that a form can be made of: a group or a variant. */
export type FormDeclaration = Declaration & { readonly fields: Members };

/** A `FormState`, whose errors may have any shape that `setErrors` takes. */
export interface AnsweredState extends Partial<Pick<FormState, 'texts'>> {
  readonly errors?: object | string | null | undefined;
}

/** The options of `createForm` and `useForm`. The answers are what `onSubmit` and `onSave` return, and are inferred. */
export interface FormOptions<
  D extends FormDeclaration,
  Answer = unknown,
  SaveAnswer = unknown,
> extends LocaleOptions {
  /** Names the record. Under a new key the form starts afresh. The first key that it gets is no new one. */
  key?: string | number | null | undefined;
  /** In `useForm` they may come late or change, and are then merged with the person's edits. */
  initialValues?: PartialValues<D> | null | undefined;
  /** Gets the valid value. It may return `{ errors }` to show them, or the saved `{ values }` for `afterSubmit`. */
  onSubmit?: SubmitHandler<D, Answer> | undefined;
  /** `'keep'` by default. */
  afterSubmit?: AfterSubmit | undefined;
  /** Saves the valid changes after each pause. */
  autosave?: AutosaveOptions<D, SaveAnswer> | undefined;
  /** A submit was stopped, with these errors showing. */
  onInvalid?: ((errors: Readonly<Record<string, string>>) => void) | undefined;
  /** Gets what `onSubmit` or an action threw, which is otherwise logged. */
  onSubmitError?: ((error: unknown) => void) | undefined;
  /** For each field that has none of its own. */
  showErrors?: ShowErrors | undefined;
  /** What the server last answered: what `toFormState` gives, or `{ errors }` in any usual shape. */
  state?: AnsweredState | null | undefined;
  /** Saves what the person enters, and brings it back after a reload. */
  draft?: DraftOptions | undefined;
}

/** The store of a form. Its methods need no `this`. */
export interface FormStore<D extends FormDeclaration> extends Omit<
  BranchStore<FormSnapshot<Values<D>>>,
  keyof Placed
> {
  readonly fields: StoresOf<D['fields']>;
  /** The stores of the cases, in a form that is a variant. */
  readonly cases: D extends { cases: infer C extends Cases } ? CaseStores<C> : undefined;
  /** Waits for checks, and calls `onSubmit` if all pass. Tells whether it succeeded. A call during a save is sent after it, or joins it if nothing has changed. */
  readonly submit: () => Promise<boolean>;
  /** Goes back to the baseline, or makes these values the baseline. Errors and checks go. */
  readonly reset: (values?: PartialValues<D>) => void;
  /** Changes the fields that are named. A list gets as many rows as it is given. */
  readonly setValues: (values: PartialValues<D>) => void;
  /** Replaces the errors from outside, in any usual shape. Each shows until its field is edited or the form is submitted. */
  readonly setErrors: (errors: ServerErrors<D>) => void;
  /** The formatted values of the active fields, valid or not. */
  readonly getValues: () => Values<D>;
  /** The part of `getValues()` that differs from the baseline. Groups are nested, and a list is whole. */
  readonly getChanges: () => ChangedValues<D>;
  /** Has the autosave send what waits, or what has failed. Tells whether all of it has been saved. */
  readonly saveNow: () => Promise<boolean>;
  /** Removes the stored draft, until the next edit. */
  readonly clearDraft: () => void;
  /** Private to Fieldwright's packages. */
  readonly '~form': unknown;
}
