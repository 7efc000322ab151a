// What all the parts of a field share: the `render` prop, and the state that it is given.
import {
  cloneElement,
  createElement,
  isValidElement,
  version,
  type HTMLAttributes,
  type ReactElement,
  type RefCallback,
} from 'react';
import type { FocusState } from '../support/focus.ts';
import { mergeProps } from '../support/merge-props.ts';
import type { FrameModel } from './frame-model.ts';

/** What a part's `render` function knows of its field. */
export interface PartState {
  /** The message that shows now. */
  readonly error: string | undefined;
  /** The advice that shows now, when there is no error. */
  readonly warning: string | undefined;
  readonly focusState: FocusState;
  readonly isPending: boolean;
  /** `Field.Root` is disabled, or a `<fieldset>` around it is. */
  readonly isDisabled: boolean;
}

/** What every part of a `Field` takes. */
export interface PartProps<Attributes = HTMLAttributes<HTMLElement>> {
  /**
   * Draws your own element in place of the part's. An element gets the part's props merged into its
   * own, and a function is called with them. Either must pass `ref` on to the DOM.
   */
  render?:
    | ReactElement
    | ((props: Attributes & { ref?: RefCallback<HTMLElement> }, state: PartState) => ReactElement)
    | undefined;
}

type Render = ReactElement | ((props: never, state: PartState) => ReactElement) | undefined;

/** React 18 keeps an element's ref out of its props, and React 19 warns of a look for it there. */
function propsOf(element: ReactElement<object> & { ref?: unknown }) {
  return version.startsWith('18.')
    ? { ...element.props, ref: element.ref ?? undefined }
    : element.props;
}

/** The props of a `render` element, which win over the part's. */
export const renderedPropsOf = (render: Render): object | undefined =>
  isValidElement<object>(render) ? propsOf(render) : undefined;

/** Draws a part whose props hold those of `renderedPropsOf` already. */
export function drawMerged(
  tag: string,
  render: Render,
  props: object,
  model: FrameModel,
): ReactElement {
  if (!render) return createElement(tag, props);
  if (isValidElement(render)) return cloneElement(render, props);
  if (typeof render !== 'function')
    throw new TypeError('render takes an element or a function, as in render={<MyInput />}.');
  const { error, warning, focusState, isDisabledFromAbove: isDisabled = false, status } = model;
  // Each part types this by the attributes of its own element.
  return render(props as never, {
    error,
    warning,
    focusState,
    isDisabled,
    isPending: status.isPending,
  });
}

/** What a part is drawn from, in the order in which they are merged. */
interface PartSources {
  readonly own: object;
  /** The caller's props. */
  readonly given: object & { render?: Render };
  readonly ref: unknown;
  /** What the caller can't replace, such as an id that the input refers to. */
  readonly fixed?: object;
}

export function drawPart(
  tag: string,
  model: FrameModel,
  { own, given: { render, ...given }, ref, fixed }: PartSources,
): ReactElement {
  const props = mergeProps(own, given, { ref }, renderedPropsOf(render), fixed);
  return drawMerged(tag, render, props, model);
}
