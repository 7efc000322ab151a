'use client';
import { formEngineOf, translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  useContext,
  useRef,
  type ButtonHTMLAttributes,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { LocaleContext } from '../language/locale-context.ts';
import { flag } from '../support/attributes.ts';
import { Icon } from '../support/icons.tsx';
import { mergeRefs } from '../support/merge-refs.ts';
import { useSlice } from '../support/use-slice.ts';
import { VISUALLY_HIDDEN } from '../support/visually-hidden.ts';
import { FormContext } from './form-context.ts';
import { progressOf, watchProgress } from './submit-progress.ts';
import { soleTextOf, wrapTexts } from './translatable.tsx';

/** The props of `SubmitButton`: those of a `<button>`. */
export type SubmitButtonProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'type'>;

// It shows first and is mounted last: a child may be a component whose text a translation has taken out.
const Spinner = () => (
  <span data-part="spinner" style={{ order: -1 }}>
    <Icon name="arc" />
  </span>
);

/**
 * Shows that it has sent its `<Form>`. It is never disabled: pressing it is how a person finds
 * the errors, and a disabled button would drop their focus.
 */
export const SubmitButton: ForwardRefExoticComponent<
  SubmitButtonProps & RefAttributes<HTMLButtonElement>
> = /* @__PURE__ */ forwardRef(function SubmitButton(
  { children, ...props }: SubmitButtonProps,
  ref,
) {
  const around = useContext(FormContext);
  if (!around && !props.form)
    throw new TypeError(
      '<SubmitButton> must be inside a <Form>. Outside, give it its id as `form`.',
    );
  const engine = around && formEngineOf(around);
  const language = useContext(LocaleContext) ?? engine?.getLanguage();
  const element = useRef<HTMLButtonElement>(null);
  const { spins, speaks } = useSlice(watchProgress, () => progressOf(element.current, engine));
  const soleText = spins ? undefined : soleTextOf(children);
  return (
    <>
      <button
        {...props}
        ref={mergeRefs(element, ref)}
        type="submit"
        aria-busy={spins || undefined}
        data-fieldwright="submit-button"
        data-part="root"
        data-submitting={flag(spins)}
      >
        {soleText ?? [...wrapTexts(children), spins && <Spinner key="spinner" />]}
      </button>
      <span aria-live="polite" style={VISUALLY_HIDDEN}>
        {speaks && translate('submitting', 'Sending', {}, language)}
      </span>
    </>
  );
});
