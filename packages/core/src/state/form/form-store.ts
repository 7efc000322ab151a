import type { ShowErrors } from '../../fields/field.ts';
import type {
  Declaration,
  Infer,
  Members,
  PartialValues,
  Values,
} from '../../forms/declaration.ts';
import type { FormState } from '../../forms/form-state.ts';
import type { LocaleOptions } from '../../support/messages.ts';
import type { Validated } from '../validated.ts';
import type { DraftOptions } from './draft.ts';
import type { OuterErrors } from './submit-handler.ts';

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
  readonly isDirty: boolean;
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
  /** Shows the errors in it as a submit does, waits for its checks, and tells whether it is valid. */
  readonly validate: () => Promise<boolean>;
}

/** The stores of a group's members, by name. */
export type StoresOf<M extends Members> = { readonly [Key in keyof M]: StoreOf<M[Key]> };

/** The store of a group in a form. */
export interface GroupStore<M extends Members, V> extends BranchStore<BranchSnapshot<V>> {
  readonly fields: StoresOf<M>;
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

/** The store that a form makes for a declaration. */
export type StoreOf<D extends Declaration> = D extends { row: infer Row extends Declaration }
  ? ListStore<Row>
  : D extends { fields: infer M extends Members }
    ? GroupStore<M, Values<D>>
    : Validated<Values<D>, Infer<D>> & Placed & ItemTypeOf<D>;

/** A form at one moment. */
export interface FormSnapshot<V> extends BranchSnapshot<V> {
  /** A submit is waiting for checks, or for its handler. */
  readonly isSubmitting: boolean;
  /** The last submit was stopped by errors, here or on the server. */
  readonly hasFailed: boolean;
  /** Every message that shows now but the form's own, by dotted name, in declaration order. */
  readonly errors: Readonly<Record<string, string>>;
}

/** A declaration that a form can be made of: a group. */
export type FormDeclaration = Declaration & { readonly fields: Members };

/** The options of `createForm` and `useForm`. */
export interface FormOptions<D extends FormDeclaration> extends LocaleOptions {
  /** In `useForm` they may come late, and then fill only what the person has not edited. */
  initialValues?: PartialValues<D> | null | undefined;
  /** Gets the valid value. It may return `{ errors }`, such as a server's `FormState`, to show them. */
  onSubmit?: ((value: Infer<D>) => unknown) | undefined;
  /** A submit was stopped, with these errors showing. */
  onInvalid?: ((errors: Readonly<Record<string, string>>) => void) | undefined;
  /** Gets what `onSubmit` or an action threw, which is otherwise logged. */
  onSubmitError?: ((error: unknown) => void) | undefined;
  /** For each field that has none of its own. */
  showErrors?: ShowErrors | undefined;
  /** What the server last answered, from `toFormState`. */
  state?: Partial<FormState> | null | undefined;
  /** Saves what the person enters, and brings it back after a reload. */
  draft?: DraftOptions | undefined;
}

/** The store of a form. Its methods need no `this`. */
export interface FormStore<D extends FormDeclaration> extends Omit<
  BranchStore<FormSnapshot<Values<D>>>,
  keyof Placed
> {
  readonly fields: StoresOf<D['fields']>;
  /** Waits for checks, and calls `onSubmit` if all pass. A second call meanwhile joins the first. Tells whether it succeeded. */
  readonly submit: () => Promise<boolean>;
  /** Goes back to the initial values, or makes these the initial values. Errors and checks go. */
  readonly reset: (values?: PartialValues<D>) => void;
  /** Changes the fields that are named. A list gets as many rows as it is given. */
  readonly setValues: (values: PartialValues<D>) => void;
  /** Replaces the errors from outside. Each shows until its field is edited or the form is submitted. */
  readonly setErrors: (errors: OuterErrors<D>) => void;
  /** The formatted values of the active fields, valid or not. */
  readonly getValues: () => Values<D>;
  /** Removes the stored draft, until the next edit. */
  readonly clearDraft: () => void;
  /** Private to Fieldwright's packages. */
  readonly '~form': unknown;
}
