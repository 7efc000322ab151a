import type { Snapshot } from '@fieldwright/core';
import { isText, textOf, type Engine } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import { pipelineOf } from '../editing/pipeline.ts';
import type { TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';

type TextSnapshot = Snapshot<string, unknown>;
type Reported = Pick<TextSnapshot, 'text' | 'value' | 'isValid'>;

export interface ValueProps {
  readonly value: string | number | null | undefined;
  readonly defaultValue: string | number | undefined;
  readonly onValueChange: ((value: string, snapshot: TextSnapshot) => void) | undefined;
}

/** After this long with no edit and no echo, the parent is taken to have skipped the rest. */
export const PATIENCE_MS = 1500;
export const MOST_AWAITED = 200;

/**
 * A number without what binary arithmetic has added to it, as in `1.1 * 3`. That shows as a short
 * decimal with a stray tail. A number that uses all its digits stays as it is.
 */
function withoutNoise(number: number): number {
  const digitsOf = (each: number) => each.toExponential().replace(/e.*|\D/g, '').length;
  if (Number.isInteger(number) || digitsOf(number) < 16) return number;
  const [fine, coarse] = [Number(number.toPrecision(15)), Number(number.toPrecision(10))];
  if (digitsOf(fine) <= 13) return fine;
  // A difference keeps the noise of its larger terms, as `100.1 - 100` does.
  return digitsOf(coarse) <= 5 ? coarse : number;
}

/** A number prop as the decimal string that a field holds. */
export const toValueProp = <T>(prop: T | number): T | string => {
  if (typeof prop !== 'number') return prop;
  return Number.isNaN(prop)
    ? ''
    : withoutNoise(prop).toLocaleString('en-US', {
        useGrouping: false,
        maximumSignificantDigits: 21,
      });
};

const orEmpty = <T>(prop: T | null) => (prop === null ? '' : prop);

/**
 * Ties a component's value props to its store. It tells a parent's deliberate write from the late
 * echo of a change that the field reported. Returns the function that binds it to an element.
 */
export function createValueLink(
  engine: Engine,
  props: { readonly current: ValueProps },
): (element: TextElement) => () => void {
  const read = () => engine.preview() as TextSnapshot;
  const show = (value: unknown) => textOf(value, engine.spec, engine.language);
  // A parent may echo the text (`onChange`), or the value, which it may have made a number on the way.
  const isEchoOf = (prop: string | number, { text, value }: Reported) => {
    if (typeof prop === 'number')
      return [prop, withoutNoise(prop)].includes(Number(value)) || (!prop && !Number(value));
    if (prop === value || prop === text || (isText(prop) && show(prop) === show(value)))
      return true;
    const isNumberAsText = !!engine.spec.mask && isText(prop) && prop === String(Number(prop));
    return isNumberAsText && Object.is(withoutNoise(Number(prop)), Number(value));
  };
  // A parent may also store nothing for what is no value yet, such as a lone minus or half a date.
  const standsForInvalid = (prop: string | number | null, reported: Reported) =>
    !reported.isValid &&
    (prop === null || (prop === '' && !!engine.spec.mask)) &&
    // What it holds already, it has not answered with nothing.
    reported.value !== lastValue;
  let last = read();
  let lastValue: unknown =
    engine.initialValue === toValueProp(orEmpty(props.current.value))
      ? props.current.value
      : undefined;
  let lastDefault = engine.initialValue;
  let lastActivity = 0;
  let awaited: Reported[] = [];
  let isWriting = false;

  const report = () => {
    const previous = last;
    const { text, value, isValid } = (last = read());
    if (isWriting) return;
    if (text !== previous.text) {
      awaited = [...awaited.slice(1 - MOST_AWAITED), { text, value, isValid }];
      lastActivity = Date.now();
    }
    if (value !== previous.value) props.current.onValueChange?.(value, last);
  };

  const writeProp = (element: TextElement, prop: string) => {
    awaited = [];
    isWriting = true;
    const pipeline = pipelineOf(element);
    if (isText(prop)) pipeline.write(show(prop), { isSilent: true });
    // A value that the mask can't show must not be read as if it were text.
    if (engine.spec.mask && !pipeline.isComposing) engine.enter(prop);
    // What is not text, against the types, has no place but the store, where it is an issue.
    if (!isText(prop) || !isText(engine.state.input)) engine.update({ input: prop });
    isWriting = false;
  };

  const receiveValue = (element: TextElement, prop: string | number | null) => {
    const value = orEmpty(prop);
    if (Date.now() - lastActivity > PATIENCE_MS) awaited = [];
    lastActivity = Date.now();
    const echoed = awaited.findIndex(
      (reported) => isEchoOf(value, reported) || standsForInvalid(prop, reported),
    );
    if (echoed >= 0) awaited = awaited.slice(echoed + 1);
    else if (!isEchoOf(value, last) || !isText(last.value)) writeProp(element, toValueProp(value));
  };

  // As in a native input, a new default shows until the person has edited.
  const receiveDefault = (element: TextElement, initial: string) => {
    const isEdited = !!engine.state.isEdited;
    if (!isEdited) writeProp(element, initial);
    engine.update({ initial, isEdited });
  };

  return (element) => {
    report();
    return stopAll(
      engine.watch(report),
      attach(element, {
        // An unchanged prop says nothing: the parent may only be late.
        onCommit() {
          const { value } = props.current;
          const defaultValue = toValueProp(props.current.defaultValue);
          if (value !== undefined && !Object.is(value, lastValue)) receiveValue(element, value);
          if (value === undefined && defaultValue !== undefined && defaultValue !== lastDefault)
            receiveDefault(element, defaultValue);
          [lastValue, lastDefault] = [value, defaultValue];
        },
        // As in React's own inputs, a reset does not take a controlled value from its parent.
        valueAfterReset: () =>
          toValueProp(orEmpty(props.current.value) ?? props.current.defaultValue),
        onReset: () => (awaited = []),
      }),
    );
  };
}
