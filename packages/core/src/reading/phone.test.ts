import { describe, expect, it } from 'vitest';
import { pasted, typed } from '../../../../tests/support/editor.ts';
import { expectCause, expectValue } from '../../../../tests/support/readings.ts';
import { byKeys, byPaste, byPost } from '../../../../tests/support/ways-in.ts';
import { field, isPhone, patternMask } from '../index.ts';
import { phoneType } from '../phone.ts';

const phone = field({ type: 'phone' });
const american = field({ type: 'phoneUs' });
const german = field({ type: phoneType({ country: 'DE' }) });

describe.each([
  ['phone', phone],
  ['phoneType', german],
])('%s', (_name, spec) => {
  it.each([
    ['(+44) (0)161 496 0321', '+441614960321'],
    ['+44\u00a0(0)161–496\u202f0321', '+441614960321'],
    ['+44-(0161)-496-0321', '+441614960321'],
    ['+44 0161 496 0321', '+441614960321'],
    ['＋４４ー１６１ー４９６ー０３２１', '+441614960321'],
    ['tel:+441614960321', '+441614960321'],
    ['tel:%2B44-161-496-0321', '+441614960321'],
    ['Mobile: +44 161 496 0321', '+441614960321'],
    ['+44 161 496 0321 (work)', '+441614960321'],
    ['+39 (06) 1234 5678', '+390612345678'],
    ['+49 89/456780-31', '+498945678031'],
  ])('reads %s as %s', (text, value) => expectValue(spec, 'en-US', text, value));

  it.each([
    ['089 456780/81', 'several'],
    ['089 456780 or 089 456781', 'several'],
    ['0800-123-HELP', 'words'],
    ['8945678031.0', 'words'],
  ])('keeps %s, for the cause %s', (text, cause) => expectCause(spec, 'en-US', text, cause));
});

describe.each([
  [german, '089 456780 x31', '+4989456780'],
  [german, '089 456780, 31', '+4989456780'],
  [german, '089 456780 (31)', '+4989456780'],
  [german, 'tel:+4989456780;ext=31', '+4989456780'],
  [american, '(202) 555-0143 ext. 12', '2025550143'],
  [american, '202-555-0143#12', '2025550143'],
])('an extension (%#)', (spec, text, value) => {
  it('is left out of a paste, with a notice that says so', () => {
    expect(byPaste(spec, 'en-US', text)).toMatchObject({
      value,
      refusal: { isPartial: true, cause: 'extension' },
    });
  });

  it('is an issue where it is typed or posted', () => {
    const outcomes = [
      byKeys(spec, 'en-US', text),
      byPost(spec, 'en-US', text),
      byPost(phone, 'en-US', text),
    ];
    for (const { issue } of outcomes) expect(issue.message).toMatch(/^An extension does not fit/);
  });
});

it('Backspace takes an extension away, and no digit of the number', () => {
  expect(typed(american.mask, '6175550129 x4|', '⌫⌫⌫')).toBe('(617) 555-0129|');
});

it('does not give a number its country code twice', () =>
  expectValue(german, 'de-DE', '49 171 3920045', '+491713920045'));

it.each([
  [phone, '0117 496 0782 (9-5)'],
  [american, 'Room 214, 555-0129'],
])('joins no other digits to a number (%#)', (spec, text) =>
  expectValue(spec, 'en-US', text, undefined),
);

it('the rule takes no two numbers for one', () => {
  expect(['089/456780', '089 456780/81', '01/23/45/67/89'].map(isPhone)).toEqual([
    true,
    false,
    true,
  ]);
});

it.each([
  '(312) 555-0188 (cell)',
  'tel:+13125550188',
  '001 312 555 0188',
  '３１２ー５５５ー０１８８',
])('phoneUs reads %s', (text) => expectValue(american, 'en-US', text, '3125550188'));

it.each([
  [american, '(202) 5|', '303-555-0100', '(303) 555-0100|'],
  [american, '(202|', '555-0143', '(202) 555-0143|'],
  [german, '089 45|', '089 456780', '089 456780|'],
  [german, '+44|', '161 496 0321', '+44 161 496 0321|'],
])('a paste replaces a part only if it is a whole number (%#)', ({ mask }, before, text, after) =>
  expect(pasted(mask, before, text)).toBe(after),
);

describe('a fixed prefix', () => {
  const spec = { mask: patternMask('+1 (###) ###-####') };

  it.each(['+1 415 555 0143', '1 415 555 0143', '415 555 0143', '+1 (415) 555-0143'])(
    'is taken once from %s',
    (text) => expectValue(spec, 'en-US', text, '4155550143'),
  );

  it('does not make a local number of another country’s', () =>
    expectValue(spec, 'en-US', '+44 20 7946 0123', undefined));
});
