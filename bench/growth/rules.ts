// Shows that every rule and formatter takes linear time.
import * as v from 'valibot';
import { reportGrowth } from './growth.ts';

const { rulesFor, schemaRule, isEmail, validate } = await import('@fieldwright/core');
const { ALL_TEXT_RULES, FORMATTERS, OTHER_RULES } =
  await import('../../stories/support/catalog.ts');

// These take a box or a collection, and get as many items as the text has characters.
const others = Object.entries(OTHER_RULES).map(([source, rule]) => [
  source,
  (text: string) => rule(text.split('') as never),
]) satisfies [string, (text: string) => unknown][];

const ofMember = rulesFor((model: { text: string }) => model.text, [isEmail]);

/** The schema passes its decoy, so its message is searched for the secret. */
function checkSecret(text: string) {
  const isOther = v.check((given: string) => given !== text, 'Choose another');
  return validate(text, { sensitive: true, rules: schemaRule(v.pipe(v.string(), isOther)) });
}

reportGrowth({
  ...ALL_TEXT_RULES,
  ...Object.fromEntries(others),
  rulesFor: (text) => validate({ text }, [ofMember]),
  'schemaRule, sensitive': checkSecret,
  ...FORMATTERS,
});
