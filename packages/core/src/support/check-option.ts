/** Throws unless the option is unset or one of its choices. Types don't stop JavaScript callers. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value)) {
    const given: unknown = value;
    throw new TypeError(`Unknown ${name} "${String(given)}": use ${choices.join(', ')}.`);
  }
}

/** Throws unless the option is a whole number of at least `least`. */
export function checkCount(name: string, value: unknown, least = 0): void {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < least) {
    const given = typeof value === 'number' ? value : `of type ${typeof value}`;
    throw new RangeError(`${name} cannot be ${given}: use a whole number of ${least} or more.`);
  }
}

/** Checks the number that a rule or formatter is made from. */
export function checkCountArgument(factory: string, value: unknown): void {
  // Listed uncalled, a factory receives the person's text, so the error must not repeat it.
  if (typeof value !== 'number') {
    throw new TypeError(`Call ${factory} with a number, as in ${factory}(8).`);
  }
  checkCount(`The argument of ${factory}`, value);
}
