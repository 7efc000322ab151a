'use client';
import { CONVENTIONS_NAME, formEngineOf, LOCALE_NAME } from '@fieldwright/core/internal';
import {
  forwardRef,
  useContext,
  useMemo,
  useRef,
  useState,
  version,
  type FormHTMLAttributes,
  type ForwardRefExoticComponent,
  type ReactElement,
  type RefAttributes,
  type SyntheticEvent,
} from 'react';
import { useWatch } from '../field/use-watch.ts';
import { FormLookContext } from '../frame/form-look-context.ts';
import { checkFormLook, type FormLook } from '../frame/view-model.ts';
import { shareReturnKey } from '../keyboard/return-key.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { moveFocus } from '../support/focus.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { bindForm, type FormBinding } from './bind-form.ts';
import { FormContext, type AnyForm } from './form-context.ts';
import { useAction } from './use-action.ts';

/** The props of `Form`. Any other goes to the `<form>`. */
export interface FormProps
  extends FormLook, Omit<FormHTMLAttributes<HTMLFormElement>, 'action' | 'noValidate'> {
  /** What `useForm` returned. */
  form: AnyForm;
  /**
   * A React action, run once the form is valid. An address is posted to then, unless the form has
   * `onSubmit`, which leaves it to browsers without JavaScript. Either way, errors may come back.
   */
  action?: string | ((data: FormData) => unknown) | undefined;
}

/** The form's own message. `unseen` counts the submits whose errors were nowhere on the page, and it then shows the first. */
function FormMessage({ form, unseen }: { form: AnyForm; unseen: number }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const message = useWatch(
    form,
    (snapshot) =>
      snapshot.error ??
      (unseen && snapshot.hasFailed ? Object.values(snapshot.errors)[0] : undefined),
  );
  useCommitEffect(() => {
    if (unseen && ref.current?.textContent) moveFocus(ref.current);
  }, [unseen]);
  return (
    <div
      ref={ref}
      role="alert"
      tabIndex={-1}
      data-fieldwright="form-error"
      data-part="root"
      data-form-message=""
    >
      {message}
    </div>
  );
}

// Chromium takes quadratic time to add many children straight to a `<form>`.
const WRAPPER = { display: 'contents' } as const;

/**
 * The `<form>` of a store. A submit waits for async checks, runs once, and focuses the first error.
 * Without JavaScript it is a plain form that posts to `action`.
 */
export const Form: ForwardRefExoticComponent<FormProps & RefAttributes<HTMLFormElement>> =
  /* @__PURE__ */ forwardRef(function Form(
    {
      form,
      action,
      errorDisplay,
      errorButton,
      returnAction,
      onSubmit,
      onReset,
      children,
      ...props
    }: FormProps,
    ref,
  ) {
    checkFormLook({ errorDisplay, returnAction });
    const engine = formEngineOf(form);
    const language = useContext(LocaleContext) ?? engine.getLanguage();
    const element = useRef<HTMLFormElement>(null);
    const binding = useRef<FormBinding>(undefined);
    const [unseen, setUnseen] = useState(0);
    const isFunction = typeof action === 'function';
    const settings = useLatest({
      dispatch: useAction(isFunction ? action : undefined, () => !engine.isStopped),
      hasURL: typeof action === 'string',
      onUnseenErrors: () => setUnseen((count) => count + 1),
    });

    useCommitEffect(() => engine.setLanguage(language), [engine, language]);
    useCommitEffect(
      () => (binding.current = bindForm(element.current!, engine, settings)).stop,
      [engine, settings],
    );
    useCommitEffect(
      () =>
        returnAction && returnAction !== 'submit'
          ? shareReturnKey(element.current!, {})
          : undefined,
      [returnAction],
    );

    // React sends a portal's events up its own tree, from a form in a dialog to the form around it.
    const isOwn = (event: SyntheticEvent) => {
      if (event.target !== event.currentTarget) return false;
      event.stopPropagation();
      return true;
    };
    const handlers: Pick<FormProps, 'onSubmit' | 'onReset'> = {
      onSubmit(event) {
        if (!isOwn(event)) return;
        onSubmit?.(event);
        if (event.isDefaultPrevented()) return;
        setUnseen(0);
        binding.current?.onSubmit(event.nativeEvent, () => void form.submit());
      },
      onReset(event) {
        if (!isOwn(event) || !binding.current?.isOuterReset()) return;
        onReset?.(event);
        if (!event.isDefaultPrevented()) form.reset();
      },
    };
    // The default, GET, would put passwords in the address before hydration. React 18 knows no actions.
    const target =
      isFunction && !version.startsWith('18.')
        ? { action }
        : { method: 'post', action: isFunction ? undefined : action };
    const locale = language?.locale;
    const conventions = useMemo(() => engine.conventions(locale), [engine, locale]);
    const look = useMemo(
      () => ({ errorDisplay, errorButton, returnAction }),
      [errorDisplay, errorButton, returnAction],
    );

    return (
      <form
        data-fieldwright="form"
        data-return-action={returnAction}
        {...(mergeProps(
          target,
          props,
          handlers,
          { ref: element },
          { ref },
        ) as FormHTMLAttributes<HTMLFormElement>)}
      >
        <input type="hidden" name={LOCALE_NAME} value={locale ?? 'en-US'} />
        {conventions && (
          <input
            type="hidden"
            name={CONVENTIONS_NAME}
            value={conventions}
            data-conventions={conventions}
          />
        )}
        <div style={WRAPPER}>
          <FormMessage form={form} unseen={unseen} />
          <FormContext.Provider value={form}>
            <FormLookContext.Provider value={look}>{children}</FormLookContext.Provider>
          </FormContext.Provider>
        </div>
      </form>
    );
  });
