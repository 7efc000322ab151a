'use client';
import {
  forwardRef,
  useContext,
  type ForwardRefExoticComponent,
  type InputHTMLAttributes,
  type RefAttributes,
} from 'react';
import { Spinner } from '../frame/advice.tsx';
import { BoxContext, useFrame } from '../frame/frame-context.ts';
import type { FrameModel } from '../frame/frame-model.ts';
import { drawMerged, renderedPropsOf, type PartProps } from '../frame/part.tsx';
import { joinIds } from '../support/attributes.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useSlice } from '../support/use-slice.ts';
import { Badge, MaskSign } from './beside-text.tsx';
import { useInputModel } from './input-context.ts';

type Attributes<Element> = Omit<InputHTMLAttributes<Element>, 'value' | 'children'>;

/** The props of `Field.Input`. Its value is given to `Field.Root`. */
export interface FieldInputProps
  extends PartProps<Attributes<HTMLElement>>, Omit<Attributes<HTMLInputElement>, 'defaultValue'> {}

// Spellcheck can send what it reads to a server, and keyboards learn what they correct.
const REVEALED = { type: 'text', spellCheck: false, autoCorrect: 'off', autoCapitalize: 'none' };

/** Tells a root whose children are the app's own what has been set on the input itself. */
function useInputReport({ report, element, controlId }: FrameModel) {
  useCommitEffect(() => {
    if (!report) return;
    const input = element.current;
    if (!input) {
      console.error(
        new TypeError(
          'What <Field.Input> renders must pass its ref and its props on to an <input> or a <textarea>.',
        ),
      );
      return;
    }
    report({
      isInputDisabled: input.disabled,
      isInputReadOnly: input.readOnly,
      ...(input.id !== controlId && { inputId: input.id }),
    });
  });
}

/**
 * The input, with its store's keyboard, mask, limit and ARIA. In a `Field.Box`, a currency's symbol,
 * a card's brand and the spinner of an async check are drawn beside it.
 */
export const FieldInput: ForwardRefExoticComponent<
  FieldInputProps & RefAttributes<HTMLInputElement>
> = /* @__PURE__ */ forwardRef(function FieldInput({ render, ...given }: FieldInputProps, ref) {
  const model = useFrame('Input');
  const input = useInputModel('Input');
  const isRevealed = useSlice(input.isRevealed.subscribe, input.isRevealed.get);
  const isInBox = useContext(BoxContext);
  useInputReport(model);

  const { symbol, badge } = isInBox ? input : { symbol: undefined, badge: undefined };
  const symbolId = `${model.errorProps.id}symbol`;
  const badgeId = `${model.errorProps.id}badge`;
  const described = { 'aria-describedby': joinIds(symbol && symbolId, badge && badgeId) };
  const props: Attributes<HTMLElement> = mergeProps(
    described,
    input.props,
    given,
    { ref },
    renderedPropsOf(render),
  );
  if (props.type === 'password') {
    // React would write it to an attribute.
    delete props.defaultValue;
    if (isRevealed) Object.assign(props, REVEALED);
  }

  return (
    <>
      {symbol?.side === 'leading' && <MaskSign id={symbolId} symbol={symbol} />}
      {drawMerged('input', render, props, model)}
      {symbol?.side === 'trailing' && <MaskSign id={symbolId} symbol={symbol} />}
      {badge && <Badge id={badgeId} store={model.store} badge={badge} />}
      {isInBox && <Spinner model={model} />}
    </>
  );
});
