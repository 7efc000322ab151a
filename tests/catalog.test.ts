import { readFileSync } from 'node:fs';
import * as core from '@fieldwright/core';
import { de } from '@fieldwright/core/locales/de';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FORMATTER_EXAMPLES, RULE_EXAMPLES, TOOLS } from 'virtual:examples';
import { ALL_TEXT_RULES, FORMATTERS, nameOf, OTHER_RULES } from '../stories/support/catalog.ts';

const RULES = { ...ALL_TEXT_RULES, ...OTHER_RULES };

// Random code points seldom meet, so half the strings are made of pieces that react with each other.
const PIECES = [
  ...Array.from('aZ09.-+@/:() \n#e'),
  'ß',
  'İ',
  'ŉ',
  'ǆ',
  'Σ',
  '٣',
  '\u0301',
  '\u0323',
  '\u0344',
  '\u0345',
  '\u200d',
  '\u200b',
  '\ufe0f',
  '\u20e3',
  '\u202d',
  '\0',
  '\ud83d',
  '👨',
  '🇧',
  'ᄀ',
  'ᅡ',
  'क',
  '्',
  'http://',
  '[',
  '%',
];
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...PIECES) }),
);

const LISTED = Object.keys({ ...RULES, ...FORMATTERS }).map(nameOf);

const modules = import.meta.glob(
  ['../packages/core/src/{rules/**/*,formatters/**/*,validation/logic}.ts', '!**/*.test*'],
  { eager: true },
);
const PUBLIC_NAMES = Object.values(modules)
  .flatMap((module) => Object.keys(module))
  .filter((name) => name in core);

const askForExample = (name) => `${name} has no example. If it is a rule, end its JSDoc with:
 * @category Its heading in Storybook, such as Text
 * @example
 * validate('a value that fails', [${name}]);
 * // Its English message
If it is a formatter, with:
 * @example
 * format('a value', [${name}]);
 * // 'what that becomes'
If it is neither, with:
 * @category Tools
`;

it('lists every exported rule and formatter, as does the manual', () => {
  const listed = [...LISTED, ...TOOLS];
  const unlisted = PUBLIC_NAMES.filter((name) => !listed.includes(name));
  if (unlisted.length) throw new Error(unlisted.map(askForExample).join('\n'));
  expect(new Set(listed)).toEqual(new Set(PUBLIC_NAMES));

  const manual = readFileSync('docs/rules.md', 'utf8');
  const unmentioned = LISTED.filter((name) => !new RegExp(`\`${name}[\`(]`).test(manual));
  expect(unmentioned, 'Name these in docs/rules.md').toEqual([]);
});

it.each(RULE_EXAMPLES)('$source says what its example does', ({ rule, input, message }) => {
  const { issues, warnings } = core.validate(input, [rule]);
  expect([...issues, ...warnings].map((issue) => issue.message)).toEqual([message]);
});

it.each(FORMATTER_EXAMPLES)(
  '$source gives what its example does',
  ({ formatter, input, output }) => {
    expect(core.format(input, [formatter])).toBe(output);
  },
);

it('keys each entry by the source that makes it', () => {
  const codes = Object.entries(RULES).map(([source, rule]) => [
    nameOf(source).replace(/(URL|Expiry)With/, '$1'),
    rule.code,
  ]);
  expect(codes.filter(([name, code]) => name !== code)).toEqual([]);
});

describe.each(Object.entries(RULES))('%s', (_source, rule) => {
  it('answers for any string, alike as a predicate and in validate', () => {
    const property = fc.property(anyText, (text) => {
      const { issues, warnings } = core.validate(`x${text}`.slice(text.length % 2), [rule]);
      const codes = [...issues, ...warnings].map(({ code }) => code);
      if (codes.includes('notEmpty') || codes.includes('invalidType')) return;
      expect(rule(`x${text}`.slice(text.length % 2))).toBe(!codes.length);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it('throws on no value of any type, and gives issues that JSON can hold', () => {
    const property = fc.property(
      fc.anything({ withBigInt: true, withDate: true, withSet: true, withNullPrototype: true }),
      (value) => {
        const { issues } = core.validate(value, [rule]);
        expect(JSON.parse(JSON.stringify(issues))).toEqual(issues);
      },
    );
    fc.assert(property, { seed: 6 });
  });
});

it('words every failure without the value, and in the language asked for', () => {
  const failures = [
    'Zq9~ Zq9~ Zq9~ Zq9~',
    'Zq9',
    '7777777',
    '-7777777',
    '~~~',
    'admin',
    '',
    true,
    false,
    ['Zq9'],
    Array(7).fill('Zq9'),
    ...RULE_EXAMPLES.map(({ input }) => input).filter((input) => typeof input === 'string'),
  ];
  const codes = new Set();
  for (const rule of Object.values(RULES)) {
    for (const value of failures) {
      const [issue] = core.validate(value, [rule]).issues;
      if (!issue) continue;
      codes.add(issue.code);
      expect(issue.message).not.toMatch(/Zq9|7777777|undefined/);
      const inGerman = core.validate(value, [rule], de).issues[0].message;
      expect(
        inGerman,
        `Add ${issue.code} to support/message-params.ts and to each language`,
      ).not.toBe(issue.message);
    }
  }
  const neverFailed = Object.values(RULES)
    .map(({ code }) => code)
    .filter((code) => !codes.has(code));
  // `and` reports its inner rules, one is a warning, and an empty list fails `notEmpty` first.
  expect(neverFailed).toEqual(['and', 'suggestEmail', 'minCount']);
});

it.each(Object.entries(FORMATTERS))('%s changes nothing the second time', (_source, formatter) => {
  const property = fc.property(anyText, (text) => {
    expect(formatter(formatter(text))).toBe(formatter(text));
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});
