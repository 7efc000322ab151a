import { isText, readQuietly, textOf, withoutNoise, type Engine } from '@fieldwright/core/internal';
import { findPipeline } from '../editing/pipeline.ts';
import type { Reported, ValueKind } from '../field/value-link.ts';
import { fromProp } from './from-prop.ts';

/** What a text field holds for a prop. */
export const toInput = (prop: unknown, { spec }: Engine): unknown =>
  prop === null ? '' : readQuietly(fromProp(prop, spec), spec);

const show = (value: unknown, { spec, language }: Engine) => textOf(value, spec, language);

function isNumberOf(prop: number, value: unknown) {
  const number = Number(value);
  // Zero and NaN both stand for a text that is no number yet.
  return number === prop || number === withoutNoise(prop) || (!prop && !number);
}

/** A parent may keep the text (from `onChange`), or the value, which it may have made a number on the way. */
function standsFor(given: unknown, { text, value }: Reported, engine: Engine) {
  const prop = toInput(given ?? '', engine);
  if (typeof given === 'number')
    return isNumberOf(engine.spec['~codec'] ? Number(prop) : given, value);
  if (prop === value || prop === text) return true;
  if (!isText(prop)) return false;
  if (show(prop, engine) === show(value, engine)) return true;
  const isNumberAsText = !!engine.spec.mask && prop === String(Number(prop));
  return isNumberAsText && Object.is(withoutNoise(Number(prop)), Number(value));
}

/** The value of a text control: a string, or a number that stands for one. */
export const TEXT_VALUE: ValueKind = {
  isTyped: true,
  writesToNewStore: true,
  isInitial: (prop, engine) => engine.initialValue === toInput(prop, engine),

  isEchoOf(prop, reported, engine, lastProp) {
    if (standsFor(prop, reported, engine)) return true;
    // A parent may also store nothing for what is no value yet, such as a lone minus or half a date.
    const isNothing = prop === null || (prop === '' && !!engine.spec.mask);
    // What it holds already, it has not answered with nothing.
    return isNothing && !reported.isValid && reported.value !== lastProp;
  },

  isHeld: (prop, current, engine) => isText(current.value) && standsFor(prop, current, engine),

  write(prop, cause, engine, element) {
    const input = toInput(prop, engine);
    const pipeline = findPipeline(element);
    if (isText(input)) pipeline?.write(show(input, engine), { isSilent: true, cause });
    // A value that the mask can't show must not be read as if it were text.
    // With no input on the page, only the store can hold it.
    if (!pipeline || (engine.spec.mask && !pipeline.isComposing)) engine.enter(input, { cause });
    // What is not text, against the types, has no place but the store, where it is an issue.
    if (!isText(input) || !isText(engine.state.input)) engine.enter(input, { cause });
  },
};
