import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import {
  and,
  checkbox,
  containsDigit,
  field,
  FieldType,
  group,
  isEmail,
  isTrue,
  lowercased,
  maxLength,
  minLength,
  notEmpty,
  patternMask,
  trimmed,
  validate,
  validateForm,
  warning,
  withMessage,
} from '../index.ts';
import { de } from '../locales/de.ts';

const RULES = [
  notEmpty,
  withMessage(notEmpty, 'Say something'),
  warning(notEmpty),
  isEmail,
  minLength(3),
  maxLength(4),
  warning(containsDigit),
  and(minLength(2), containsDigit),
  (text) => text !== 'abc' || 'Not that',
  isTrue,
];
const MASKS = [
  patternMask('##-##'),
  patternMask('###', { rules: and(minLength(2), maxLength(2)) }),
];
const sometimes = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });

const textFields = fc
  .record({
    type: sometimes(...Object.values(FieldType)),
    rules: fc.shuffledSubarray(RULES, { maxLength: 2 }),
    formatters: sometimes(trimmed, [trimmed, lowercased], () => ''),
    mask: sometimes(undefined, ...MASKS),
    strategy: sometimes('optional'),
    emptyValue: sometimes(null),
    collect: sometimes('first', 'all'),
    sensitive: sometimes(true),
    maxTextSize: sometimes(3),
    messages: sometimes({ minLength: 'Longer' }),
  })
  .map(field);
const boxes = fc.record({ required: fc.boolean() }).map(checkbox);
const inputs = fc.oneof(
  fc.constantFrom(
    '',
    ' ',
    '\u200b',
    'abc',
    ' A@b.co',
    '12',
    '12-34',
    '12345',
    '1.5',
    'é',
    true,
    false,
    5,
    [],
    {},
  ),
  fc.string({ maxLength: 6 }),
);

it('a form finds in each field what validate finds in it alone', () => {
  const members = fc.array(fc.tuple(fc.oneof(textFields, textFields, boxes), inputs), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(members, sometimes(de), (pairs, language) => {
    const named = (list) => Object.fromEntries(list.map((each, index) => [`f${index}`, each]));
    const form = group({ inner: group(named(pairs.map(([spec]) => spec))) });
    const alone = Object.entries(
      named(pairs.map(([spec, input]) => validate(input, spec, language))),
    );
    const issues = alone.flatMap(([name, result]) =>
      result.issues.map((issue) => ({ ...issue, path: ['inner', name] })),
    );
    const valid = alone.flatMap(([name, { isValid, value }]) => (isValid ? [[name, value]] : []));

    const result = validateForm(form, { inner: named(pairs.map(([, input]) => input)) }, language);
    expect(result.issues ?? []).toStrictEqual(issues);
    expect(result.value ?? result.partial).toStrictEqual({ inner: Object.fromEntries(valid) });
  });
  fc.assert(property, { seed: 21, numRuns: 2000 });
});

it('runs a rule once for each check, and keeps no result', () => {
  const rule = vi.fn().mockReturnValueOnce('Taken').mockReturnValue(true);
  const form = group({ name: field({ rules: rule }) });
  const input = { name: 'kim' };
  expect([validateForm(form, input).errors, validateForm(form, input).value]).toEqual([
    { name: ['Taken'] },
    input,
  ]);
  expect(rule).toHaveBeenCalledTimes(2);
});

it('throws on a rule that gives no verdict', () => {
  const form = group({ name: field({ rules: async () => true }) });
  expect(() => validateForm(form, { name: 'kim' })).toThrow(/use asyncRules/);
});

it('throws on a faulty spec when its field is checked, and not before', () => {
  const form = group({ isOn: checkbox(), name: field({ rules: ['long'] }) });
  const conditional = form.when('name', ['isOn'], ({ isOn }) => isOn);
  expect(validateForm(conditional, { name: 'kim' }).value).toEqual({ isOn: false });
  for (const each of [form, form, conditional])
    expect(() => validateForm(each, { isOn: true, name: 'kim' })).toThrow(/must be a function/);
});

it('checks a field that is spread from another by its own rules', () => {
  const name = field();
  const longer = { ...name, rules: minLength(4) };
  expect(validateForm(group({ name }), { name: 'kim' }).isValid).toBe(true);
  expect(validateForm(group({ name: longer }), { name: 'kim' }).isValid).toBe(false);
});

it('validate follows a spec that has changed since its last call', () => {
  const spec = { rules: [minLength(3)] };
  expect(validate('kim', spec).isValid).toBe(true);
  spec.rules.push(containsDigit);
  expect(validate('kim', spec).isValid).toBe(false);
});
