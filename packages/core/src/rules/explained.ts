import { CAUSES } from '../support/causes.ts';
import type { Cause, Params } from '../support/message-params.ts';
import { resolve, type Message } from '../support/messages.ts';
import { prefaced } from '../support/sentence.ts';
import type { Rule } from './rule.ts';

/** The same rule, whose issue also says why a text could not be read, where `causeOf` can tell. */
/* @__NO_SIDE_EFFECTS__ */
export function explained(
  rule: Rule,
  causeOf: (text: string, locale: string) => Cause | undefined,
): Rule {
  // The built-in rules that are explained have fixed params, and a message.
  const { params, message } = rule as { params?: Params; message: Message };
  return Object.assign((text: string) => rule(text), rule, {
    params(text: unknown, locale: string) {
      const cause = typeof text === 'string' ? causeOf(text, locale) : undefined;
      return cause ? { ...params, cause } : { ...params };
    },
    message: (found: { cause?: Cause }, locale: string) =>
      prefaced(found.cause && CAUSES[found.cause], resolve(message, found, { locale })),
  });
}
