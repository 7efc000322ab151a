'use client';
import { formEngineOf, translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  useContext,
  type ButtonHTMLAttributes,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { useWatch } from '../field/use-watch.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { flag } from '../support/attributes.ts';
import { Icon } from '../support/icons.tsx';
import { VISUALLY_HIDDEN } from '../support/visually-hidden.ts';
import { useOwnForm } from './form-context.ts';

/** The props of `SubmitButton`: those of a `<button>`. */
export type SubmitButtonProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'type'>;

/**
 * Shows that its `<Form>` is being sent. It is never disabled: pressing it is how a person finds
 * the errors, and a disabled button would drop their focus.
 */
export const SubmitButton: ForwardRefExoticComponent<
  SubmitButtonProps & RefAttributes<HTMLButtonElement>
> = /* @__PURE__ */ forwardRef(function SubmitButton(
  { children, ...props }: SubmitButtonProps,
  ref,
) {
  const form = useOwnForm('SubmitButton');
  const language = useContext(LocaleContext) ?? formEngineOf(form).getLanguage();
  const isSubmitting = useWatch(form, (snapshot) => snapshot.isSubmitting);
  return (
    <>
      <button
        {...props}
        ref={ref}
        type="submit"
        aria-busy={isSubmitting || undefined}
        data-fieldwright="submit-button"
        data-part="root"
        data-submitting={flag(isSubmitting)}
      >
        {isSubmitting && (
          <span data-part="spinner">
            <Icon name="arc" />
          </span>
        )}
        {children}
      </button>
      <span aria-live="polite" style={VISUALLY_HIDDEN}>
        {isSubmitting && translate('submitting', 'Sending', {}, language)}
      </span>
    </>
  );
});
