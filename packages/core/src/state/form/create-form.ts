import { findPosting } from '../../fields/field-internals.ts';
import { withinBudget } from '../../forms/budget.ts';
import { DEFAULT_LIMITS } from '../../forms/limits.ts';
import { planOf, type GroupPlan, type Plan } from '../../forms/plan.ts';
import { declaredConventions, writingOf } from '../../forms/post-conventions.ts';
import { readPosted, writePosted } from '../../forms/posted.ts';
import type { Entries } from '../../forms/sort-post.ts';
import { checkChoice } from '../../support/check-option.ts';
import { isSame } from '../../support/is-same.ts';
import { translate, type LocaleOptions } from '../../support/messages.ts';
import { toList } from '../../support/values.ts';
import type { Branch } from './branch.ts';
import { keepDraft, type Draft, type DraftOptions } from './draft.ts';
import { FieldNode } from './field-node.ts';
import type { FormDeclaration, FormOptions, FormStore } from './form-store.ts';
import { createGroupNode } from './group-node.ts';
import { createListNode } from './list-node.ts';
import { visitAll, withoutEvent, type FormContext, type FormNode } from './node.ts';
import { toMessages } from './outer-errors.ts';
import { createScheduler } from './scheduler.ts';
import { createSubmission, type FormHost, type SubmitState } from './submission.ts';

type AnyOptions = FormOptions<FormDeclaration>;

/** The part of a form's store that adapters use. */
export interface FormEngine {
  host: FormHost | undefined;
  /** Its owner has unmounted. */
  isStopped?: boolean;
  readonly root: FormNode;
  readonly isSubmitting: () => boolean;
  readonly getLanguage: () => LocaleOptions | undefined;
  /** Takes on a later render's declaration and options. What is as it was changes nothing. */
  readonly configure: (declaration: unknown, options: AnyOptions) => void;
  readonly setLanguage: (language: LocaleOptions | undefined) => void;
  readonly keepDraft: (getOptions: () => DraftOptions) => Draft;
  /** What the active fields post, mounted or not. */
  readonly entries: () => [name: string, text: string][];
  /** How the declaration's amounts and dates are written in a locale, for a page with no JavaScript to post. */
  readonly conventions: (locale: string | undefined) => string | undefined;
  /** Its owner has mounted. The function that it returns ends running checks, and a submit that waits for them. */
  readonly start: () => () => void;
}

export function formEngineOf(store: { readonly '~form': unknown }): FormEngine {
  const engine = store?.['~form'];
  if (!engine) throw new TypeError('This is no form: pass what useForm or createForm returns.');
  return engine as FormEngine;
}

function createContext(
  language: LocaleOptions | undefined,
  { showErrors }: AnyOptions,
  id: string,
) {
  let count = 0;
  const context: FormContext = {
    ...createScheduler(),
    language,
    showErrors,
    edits: 0,
    errors: undefined,
    createKey: () => `${id}-${count++}`,
    createNode(plan, seed) {
      if (plan['~kind'] === 'field') return new FieldNode(plan, seed, context);
      return plan['~kind'] === 'group'
        ? createGroupNode(plan, seed, context)
        : createListNode(plan, seed, context);
    },
  };
  return context;
}

/** The values that a rejected post held, for a page that the server draws anew. */
function readState(plan: Plan, { state }: AnyOptions, locale: string | undefined) {
  if (!state?.texts || !toMessages(state.errors).length) return undefined;
  const texts = Object.entries(state.texts);
  const writing = writingOf({ getAll: (name) => [state.texts![name]] }, locale);
  const entries: Entries = {
    forEach: (visit) =>
      texts.forEach(([name, all]) => toList(all).forEach((text) => visit(text, name))),
  };
  // Past a limit no row is built, and the form shows its initial values under the errors.
  return withinBudget(() => readPosted(plan, entries, writing, DEFAULT_LIMITS)).values;
}

/** `createForm`, but for the draft. `id` starts the ids of its inputs. */
export function buildForm<D extends FormDeclaration>(
  declaration: D,
  firstOptions: FormOptions<D>,
  language: LocaleOptions | undefined,
  id: string,
): FormStore<D> {
  let plan = planOf(declaration);
  if (plan['~kind'] !== 'group')
    throw new TypeError('A form is a group: wrap this in group({ … }).');
  let options = firstOptions as unknown as AnyOptions;
  checkChoice('showErrors', options.showErrors, ['blur', 'change', 'submit']);
  let initial: unknown = options.initialValues;
  let status: SubmitState = { isSubmitting: false, hasFailed: false, error: undefined };
  let draft: Draft | undefined;
  const context = createContext(language, options, id);

  const getErrors = () => {
    if (!context.errors) {
      const shown: [string, string][] = [];
      visitAll(root, (node) => node.error() && shown.push([node.store.name, node.error()!]));
      context.errors = Object.fromEntries(shown);
    }
    return context.errors;
  };
  const extras = () => {
    let errors: object | undefined;
    return {
      ...status,
      error:
        status.error === true
          ? translate('submitFailed', 'This could not be sent. Try again', {}, context.language)
          : status.error,
      get errors() {
        return (errors ??= getErrors());
      },
    };
  };
  const seed = {
    name: '',
    isActive: true,
    initial,
    shown: readState(plan, options, language?.locale),
    report() {},
  };
  const root: FormNode = context.batch(() =>
    createGroupNode(plan as GroupPlan, seed, context, extras),
  );
  const store = root.store as Branch['store'] & Pick<FormStore<D>, 'fields'>;

  // Newer values wait for the end of a submit, which tells whether they stand for what was sent.
  let isLoadDue = false;
  const load = () => {
    if (!isLoadDue || status.isSubmitting) return;
    isLoadDue = false;
    context.batch(() => root.load(initial));
  };
  const clearDraft = () => draft?.clear();
  const { submit, setErrors, cancel } = createSubmission({
    root,
    store,
    context,
    getOptions: () => options,
    getHost: () => engine.host,
    getErrors,
    update(patch) {
      const next = { ...status, ...patch };
      if (isSame(next, status)) return;
      status = next;
      // The root has no message of its own to reveal, so this only renews its snapshot.
      root.reveal();
    },
    onSuccess: clearDraft,
    onEnd: load,
  });
  if (options.state) setErrors(options.state.errors);

  const reset = (values: unknown) =>
    context.batch(() => {
      cancel(true);
      isLoadDue = false;
      root.reset(values);
      engine.host?.reset();
    });

  const engine: FormEngine = {
    host: undefined,
    root,
    isSubmitting: () => status.isSubmitting,
    getLanguage: () => context.language,
    configure: (next, nextOptions) =>
      context.batch(() => {
        const previous = options;
        options = nextOptions;
        if (next !== plan || options.showErrors !== context.showErrors) {
          context.showErrors = options.showErrors;
          root.configure((plan = planOf(next)));
        }
        const { initialValues } = options;
        if (previous.draft && options.draft && previous.draft.key !== options.draft.key) {
          // Another draft is another record's, which must get nothing of this one.
          draft?.stop();
          reset((initial = initialValues));
        } else if (initialValues && !isSame(initialValues, previous.initialValues)) {
          // Compared with the last props and not with the last reset, which the same props must not undo.
          [initial, isLoadDue] = [initialValues, true];
          load();
        }
        if (
          options.state &&
          options.state !== previous.state &&
          (status.isSubmitting || !isSame(options.state, previous.state))
        )
          setErrors(options.state.errors, true);
      }),
    setLanguage(next) {
      if (!next || next === context.language) return;
      context.language = next;
      context.batch(() => root.configure(plan));
    },
    keepDraft: (getOptions) =>
      (draft = keepDraft(
        {
          revision: () => context.edits,
          subscribe: store.subscribe,
          save: () => root.save(false),
          restore: (values) => context.batch(() => root.set(values, 'restore')),
        },
        getOptions,
      )),
    entries() {
      const texts = new Map<string, string>();
      visitAll(
        root,
        (node) =>
          node.engine && node.isActive() && texts.set(node.store.name, node.engine.preview().text),
      );
      return writePosted(plan, root.values(), (field, value, name) =>
        texts.has(name) ? (findPosting(field)?.write(value) ?? [texts.get(name)!]) : [],
      );
    },
    conventions: (locale) => declaredConventions(plan, locale),
    start() {
      engine.isStopped = false;
      return () => {
        engine.isStopped = true;
        cancel();
        visitAll(root, (node) => node.engine?.stop());
      };
    },
  };

  return {
    '~form': engine,
    fields: store.fields,
    getSnapshot: store.getSnapshot,
    subscribe: store.subscribe,
    validate: store.validate,
    submit,
    reset(values?: unknown) {
      reset((initial = withoutEvent(values) ?? initial));
      clearDraft();
    },
    setValues: (values) => context.batch(() => root.set(values, 'merge')),
    setErrors: (errors) => setErrors(errors),
    getValues: () => store.getSnapshot().values,
    clearDraft,
  } as FormStore<D>;
}

let formCount = 0;

/** Makes the store of a form, with or without React. A keystroke in it touches one field, and what depends on that. */
export function createForm<D extends FormDeclaration>(
  declaration: D,
  options: FormOptions<D> = {},
): FormStore<D> {
  const { locale, messages, draft } = options;
  const form = buildForm(
    declaration,
    options,
    (locale ?? messages) ? { locale, messages } : undefined,
    `form${formCount++}`,
  );
  if (draft) formEngineOf(form).keepDraft(() => draft);
  return form;
}
