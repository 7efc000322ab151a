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
  type RefAttributes,
  type SyntheticEvent,
} from 'react';
import { FormLookContext } from '../frame/form-look-context.ts';
import { checkFormLook, type FormLook } from '../frame/view-model.ts';
import { shareReturnKey } from '../keyboard/return-key.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { bindForm, type FormBinding } from './bind-form.ts';
import { FormContext, type AnyForm } from './form-context.ts';
import { FormMessage } from './form-message.tsx';
import { useAction } from './use-action.ts';
import { usePendingStatus } from './use-pending-status.ts';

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

/** React sends a portal's events up its own tree, from a form in a dialog to the form around it. So each form keeps its own. */
function claim(event: SyntheticEvent) {
  const isOwn = event.target === event.currentTarget;
  if (isOwn) event.stopPropagation();
  return isOwn;
}

const knowsActions = () => !version.startsWith('18.');

function targetPropsOf(
  action: FormProps['action'],
  method: string | undefined,
  holdsFiles: boolean,
) {
  // Any other encoding would post only the names of files.
  const post = { method: 'post', ...(holdsFiles && { encType: 'multipart/form-data' }) };
  if (typeof action === 'string') return { ...post, action };
  // The default, GET, would put passwords in the address before hydration. React takes no method or encoding beside an action.
  return action && knowsActions() && method?.toLowerCase() !== 'dialog' ? { action } : post;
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
    const holdPending = usePendingStatus();
    const settings = useLatest({
      dispatch: useAction(
        typeof action === 'function' ? action : undefined,
        () => !engine.isStopped,
      ),
      holdPending: knowsActions() ? holdPending : undefined,
      hasURL: typeof action === 'string',
      onUnseenErrors: () => setUnseen((count) => count + 1),
    });

    useCommitEffect(() => engine.setLanguage(language), [engine, language]);
    useCommitEffect(() => {
      binding.current = bindForm(element.current!, engine, settings);
      return binding.current.stop;
    }, [engine, settings]);
    useCommitEffect(() => {
      const isDefault = !returnAction || returnAction === 'submit';
      return isDefault ? undefined : shareReturnKey(element.current!, {});
    }, [returnAction]);

    const handlers: Pick<FormProps, 'onSubmit' | 'onReset'> = {
      onSubmit(event) {
        if (!claim(event) || binding.current?.takeOwnEvent(event.nativeEvent)) return;
        onSubmit?.(event);
        if (event.isDefaultPrevented()) return;
        setUnseen(0);
        binding.current?.onSubmit(event.nativeEvent, () => void form.submit());
      },
      onReset(event) {
        if (!claim(event) || !binding.current?.isOuterReset()) return;
        onReset?.(event);
        if (!event.isDefaultPrevented()) form.reset();
      },
    };
    const locale = language?.locale;
    const conventions = useMemo(() => engine.conventions(locale), [engine, locale]);
    const look = useMemo(
      () => ({ errorDisplay, errorButton, returnAction, form: element }),
      [errorDisplay, errorButton, returnAction],
    );
    // An action may return anything, where React's types allow only nothing.
    const formProps: object = mergeProps(
      targetPropsOf(action, props.method, engine.holdsFiles()),
      props,
      handlers,
      { ref: element },
      { ref },
    );

    return (
      <form data-fieldwright="form" data-return-action={returnAction} {...formProps}>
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
