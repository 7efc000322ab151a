import { formPlanOf, type Plan } from '../../forms/plan.ts';
import { declaredConventions } from '../../forms/post-conventions.ts';
import { acrossCopies } from '../../support/across-copies.ts';
import { checkChoice } from '../../support/check-option.ts';
import { isSame } from '../../support/is-same.ts';
import { translate, type LocaleOptions } from '../../support/messages.ts';
import { once } from '../../support/once.ts';
import { checkShowErrors } from '../field-state.ts';
import { createAnswers, type SubmitState } from './answers.ts';
import { createAutosave, IDLE } from './autosave.ts';
import { changedPart, read } from './capture.ts';
import { createContext } from './context.ts';
import { keepDraft, type Draft } from './draft.ts';
import { formEngineOf, type FormEngine } from './form-engine.ts';
import type { AutosaveState, FormDeclaration, FormOptions, FormStore } from './form-store.ts';
import type { GroupNode } from './group-node.ts';
import { isSameKind } from './members.ts';
import { visitAll, withoutEvent } from './node.ts';
import { UNWORDED } from './outer-errors.ts';
import { entriesOf, holdsFiles, readRejected } from './posts.ts';
import { createRecord } from './record.ts';
import { createSaveQueue } from './save-queue.ts';
import { createSubmission } from './submission.ts';

/** The members of a form's store, without the types that its declaration gives them. */
type AnyFormStore = Record<keyof FormStore<FormDeclaration>, unknown>;

type Options = FormOptions<FormDeclaration>;

/** The node of a group or a variant. */
type RootNode = GroupNode & { readonly store: { readonly cases?: object } };

type Status = SubmitState & { readonly autosave: AutosaveState };

function checkOptions({ showErrors, afterSubmit }: Options) {
  checkShowErrors(showErrors);
  checkChoice('afterSubmit', afterSubmit, ['keep', 'rebase', 'reset']);
}

function nextPlanOf(declaration: unknown, first: Plan): Plan {
  const plan = formPlanOf(declaration);
  if (isSameKind(plan, first)) return plan;
  throw new TypeError(
    "A form can't change between a group and a variant, or to another tag. Give its component a new key.",
  );
}

/** A record that has yet to load, or to be created, has no key, and is still the same once it has one. */
const hasNewKey = (before: Options, after: Options) =>
  before.key != null && String(before.key) !== String(after.key);

const hasNewDraftKey = ({ draft: before }: Options, { draft: after }: Options) =>
  !!before && !!after && before.key !== after.key;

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
  const firstPlan = formPlanOf(declaration);
  let plan: Plan = firstPlan;
  let options = firstOptions;
  let staged: unknown = declaration;
  checkOptions(options);
  const initial: unknown = options.initialValues ?? undefined;
  let status: Status = { isSubmitting: false, hasFailed: false, error: undefined, autosave: IDLE };
  let draft: Draft | undefined;
  const context = createContext(id, { language, showErrors: options.showErrors });
  const isResetting = () => !!engine.host?.isResetting();

  const getErrors = () => {
    if (!context.errors) {
      const shown: [string, string][] = [];
      visitAll(root, (node) => {
        const error = node.error();
        if (error && node !== root) shown.push([node.store.name, error]);
      });
      context.errors = Object.fromEntries(shown);
    }
    return context.errors;
  };
  const extras = (ownError: string | undefined) => {
    const errorsOnce = once(getErrors);
    return {
      ...status,
      error:
        status.error === UNWORDED
          ? translate('submitFailed', 'This could not be sent. Try again', {}, context.language)
          : (status.error ?? ownError),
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
    extras,
  };
  const root = context.batch(() => context.createNode(firstPlan, seed)) as RootNode;
  const { store } = root;

  const update = (patch: Partial<Status>) => {
    const next = { ...status, ...patch };
    if (isSame(next, status)) return;
    status = isSame(next.autosave, status.autosave) ? { ...next, autosave: status.autosave } : next;
    root.refresh?.();
  };
  const clearDraft = () => draft?.clear();
  const queue = createSaveQueue();
  const answers = createAnswers({
    root,
    context,
    update,
    onLateErrors: () => engine.host?.focusFirstError(),
  });
  const record = createRecord({
    root,
    context,
    initial,
    onReset() {
      answers.reset();
      engine.host?.reset();
    },
    onSettle() {
      draft?.refresh();
      autosave.review();
    },
  });
  const shared = { root, store, context, record, queue, answers };
  const autosave = createAutosave({ ...shared, update: (state) => update({ autosave: state }) });
  const submission = createSubmission({
    ...shared,
    getOptions: () => options,
    getHost: () => engine.host,
    getErrors,
    update,
    autosave,
    onSuccess: clearDraft,
  });
  if (options.state) answers.setErrors(options.state.errors);
  autosave.configure(options.autosave);

  /** Goes on to another record, which must get nothing of this one. */
  function leaveRecord(next: Options) {
    const left = hasNewDraftKey(options, next) ? draft : undefined;
    left?.stop();
    if (left) draft = undefined;
    // Under the same key, this record's draft would open on the next.
    clearDraft();
    submission.detach();
    void autosave.leave().then((isAllSaved) => isAllSaved && left?.clear());
    record.restart(next.initialValues ?? undefined);
  }

  function takeState({ state }: Options, { state: before }: Options) {
    if (!state || state === before) return;
    // An equal one may only have been written inline, unless a submit is waiting for its answer.
    const isAnswer =
      status.isSubmitting || (answers.isExpecting() && state.errors !== before?.errors);
    if (isAnswer || !isSame(state, before)) answers.setAnswer(state.errors);
  }

  const engine: FormEngine = {
    host: undefined,
    root,
    isSubmitting: () => status.isSubmitting,
    cancelSubmit: submission.cancel,
    getLanguage: () => context.language,
    stage(next) {
      if (next !== staged) context.batch(() => root.stage?.(nextPlanOf(next, firstPlan)));
      staged = next;
    },
    configure: (next, nextOptions) =>
      context.batch(() => {
        checkOptions(nextOptions);
        const previous = options;
        const isAnother = hasNewKey(previous, nextOptions) || hasNewDraftKey(previous, nextOptions);
        if (isAnother) leaveRecord(nextOptions);
        options = nextOptions;
        const isRedeclared = next !== plan;
        if (isRedeclared || options.showErrors !== context.showErrors) {
          context.showErrors = options.showErrors;
          plan = nextPlanOf(next, firstPlan);
          root.configure(plan);
          // Other members may have other defaults.
          if (isAnother) record.reset();
        }
        const { initialValues } = options;
        // Compared with the last props and not with the last reset, which the same props must not undo.
        if (!isAnother && initialValues && !isSame(initialValues, previous.initialValues))
          record.load(initialValues);
        // After the load, which may bring the choices that go with other items.
        if (isRedeclared)
          visitAll(root, (node) => node.engine && context.chains.review(node.engine));
        context.settle();
        autosave.configure(options.autosave);
        takeState(options, previous);
      }),
    saveBeforeUnload: autosave.saveBeforeUnload,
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
        draft,
      );
      return draft;
    },
    entries: () => entriesOf(plan, root),
    holdsFiles: () => holdsFiles(formPlanOf(staged)),
    conventions: (locale) => declaredConventions(plan, locale),
    start() {
      engine.isStopped = false;
      return () => {
        engine.isStopped = true;
        submission.cancel();
        const stopChecks = () => {
          if (engine.isStopped)
            visitAll(root, (node) => (node.engine ?? node.pipeCheck?.())?.stop());
        };
        // An autosave still needs their answers.
        if (options.autosave) void autosave.saveNow().then(stopChecks);
        else stopChecks();
      };
    },
  };

  context.isResetting = isResetting;

  return {
    '~form': engine,
    fields: store.fields,
    cases: store.cases,
    getSnapshot: store.getSnapshot,
    subscribe: store.subscribe,
    validate: store.validate,
    submit: submission.submit,
    reset(values?: unknown) {
      const given = withoutEvent(values);
      context.batch(() => {
        submission.detach();
        if (given) record.restart(given);
        else record.reset();
      });
      clearDraft();
    },
    setValues(values: unknown) {
      if (!isResetting()) context.batch(() => root.set(values, 'merge'));
    },
    setErrors: answers.setErrors,
    getValues: () => store.getSnapshot().values,
    getChanges() {
      context.settle();
      const part = changedPart(root.capture(), [root.baseline()]);
      return part ? read(part, 'value') : {};
    },
    saveNow: autosave.saveNow,
    clearDraft,
  };
}

const forms = /* @__PURE__ */ acrossCopies('forms', { count: 0 });

/** Makes the store of a form, with or without React. A keystroke in it touches one field, and what depends on that. */
export function createForm<D extends FormDeclaration, Answer = unknown, SaveAnswer = unknown>(
  declaration: D,
  options?: FormOptions<D, Answer, SaveAnswer>,
): FormStore<D>;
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
