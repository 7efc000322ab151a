import { groupPlanOf, planOf, type Plan } from '../../forms/plan.ts';
import { declaredConventions } from '../../forms/post-conventions.ts';
import { acrossCopies } from '../../support/across-copies.ts';
import { isSame } from '../../support/is-same.ts';
import { translate, type LocaleOptions } from '../../support/messages.ts';
import { once } from '../../support/once.ts';
import { checkShowErrors } from '../field-state.ts';
import { createContext } from './context.ts';
import { keepDraft, type Draft } from './draft.ts';
import { formEngineOf, type FormEngine } from './form-engine.ts';
import type { FormDeclaration, FormOptions, FormStore } from './form-store.ts';
import { createGroupNode } from './group-node.ts';
import { visitAll, withoutEvent } from './node.ts';
import { UNWORDED } from './outer-errors.ts';
import { entriesOf, readRejected } from './posts.ts';
import { createSubmission, type SubmitState } from './submission.ts';

/** The members of a form's store, without the types that its declaration gives them. */
type AnyFormStore = Record<keyof FormStore<FormDeclaration>, unknown>;

/** `createForm`, but for the draft. `id` starts the ids of its inputs. */
export function buildForm<D extends FormDeclaration>(
  declaration: D,
  firstOptions: FormOptions<D>,
  language: LocaleOptions | undefined,
  id: string,
): FormStore<D>;
export function buildForm(
  declaration: FormDeclaration,
  firstOptions: FormOptions<FormDeclaration>,
  language: LocaleOptions | undefined,
  id: string,
): AnyFormStore {
  const firstPlan = groupPlanOf(declaration);
  let plan: Plan = firstPlan;
  let options = firstOptions;
  checkShowErrors(options.showErrors);
  let initial: unknown = options.initialValues;
  let status: SubmitState = { isSubmitting: false, hasFailed: false, error: undefined };
  let draft: Draft | undefined;
  const context = createContext(id, { language, showErrors: options.showErrors });
  const isResetting = () => !!engine.host?.isResetting();

  const getErrors = () => {
    if (!context.errors) {
      const shown: [string, string][] = [];
      visitAll(root, (node) => {
        const error = node.error();
        if (error) shown.push([node.store.name, error]);
      });
      context.errors = Object.fromEntries(shown);
    }
    return context.errors;
  };
  const extras = () => {
    const errorsOnce = once(getErrors);
    return {
      ...status,
      error:
        status.error === UNWORDED
          ? translate('submitFailed', 'This could not be sent. Try again', {}, context.language)
          : status.error,
      get errors() {
        return errorsOnce();
      },
    };
  };
  const seed = {
    name: '',
    isActive: true,
    initial,
    shown: readRejected(plan, options.state, language?.locale),
    report() {},
  };
  const root = context.batch(() => createGroupNode(firstPlan, seed, context, extras));
  const { store } = root;

  // Newer values wait for the end of a submit, which shows whether they stand for what was sent.
  let isLoadDue = false;
  const load = () => {
    if (!isLoadDue || status.isSubmitting) return;
    isLoadDue = false;
    context.batch(() => root.load(initial));
  };
  const clearDraft = () => draft?.clear();
  const submission = createSubmission({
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
  if (options.state) submission.setErrors(options.state.errors);

  /** Makes some values the initial ones, and goes back to them. */
  const reset = (values: unknown) =>
    context.batch(() => {
      initial = values;
      submission.reset();
      isLoadDue = false;
      root.reset(values);
      engine.host?.reset();
    });

  const engine: FormEngine = {
    host: undefined,
    root,
    isSubmitting: () => status.isSubmitting,
    cancelSubmit: submission.cancel,
    getLanguage: () => context.language,
    configure: (next, nextOptions) =>
      context.batch(() => {
        const previous = options;
        options = nextOptions;
        if (next !== plan || options.showErrors !== context.showErrors) {
          context.showErrors = options.showErrors;
          plan = planOf(next);
          root.configure(plan);
        }
        const { initialValues } = options;
        if (previous.draft && options.draft && previous.draft.key !== options.draft.key) {
          // Another draft is another record's, which must get nothing of this one.
          draft?.stop();
          reset(initialValues);
        } else if (initialValues && !isSame(initialValues, previous.initialValues)) {
          // Compared with the last props and not with the last reset, which the same props must not undo.
          initial = initialValues;
          isLoadDue = true;
          load();
        }
        if (
          options.state &&
          options.state !== previous.state &&
          (status.isSubmitting || !isSame(options.state, previous.state))
        )
          submission.setAnswer(options.state.errors);
      }),
    setLanguage(next) {
      if (!next || next === context.language) return;
      context.language = next;
      context.batch(() => root.configure(plan));
    },
    keepDraft(getOptions) {
      draft = keepDraft(
        {
          revision: () => context.edits + context.lookups,
          subscribe: store.subscribe,
          save: () => root.save('edited'),
          restore: (values) => context.batch(() => root.set(values, 'restore')),
        },
        getOptions,
      );
      return draft;
    },
    entries: () => entriesOf(plan, root),
    conventions: (locale) => declaredConventions(plan, locale),
    start() {
      engine.isStopped = false;
      return () => {
        engine.isStopped = true;
        submission.cancel();
        visitAll(root, (node) => node.engine?.stop());
      };
    },
  };

  context.isResetting = isResetting;

  return {
    '~form': engine,
    fields: store.fields,
    getSnapshot: store.getSnapshot,
    subscribe: store.subscribe,
    validate: store.validate,
    submit: submission.submit,
    reset(values?: unknown) {
      reset(withoutEvent(values) ?? initial);
      clearDraft();
    },
    setValues(values: unknown) {
      if (!isResetting()) context.batch(() => root.set(values, 'merge'));
    },
    setErrors: submission.setErrors,
    getValues: () => store.getSnapshot().values,
    clearDraft,
  };
}

const forms = /* @__PURE__ */ acrossCopies('forms', { count: 0 });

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
    `form${forms.count++}`,
  );
  if (draft) formEngineOf(form).keepDraft(() => draft);
  return form;
}
