import { expect, it } from 'vitest';
import { pasted, typed } from '../../../../tests/support/editor.ts';
import { expectCause, expectValue } from '../../../../tests/support/readings.ts';
import { byKeys, byPaste, byPost } from '../../../../tests/support/ways-in.ts';
import { field } from '../index.ts';

it.each([
  ['creditCard', '4242\ufe0f 4242 4242 4242', '4242424242424242'],
  ['creditCard', '4\ufe0f\u20e3242ー4242ー4242ー4242', '4242424242424242'],
  ['creditCard', '4242 4242\n4242 4242', '4242424242424242'],
  ['digits', '1\ufe0f2', '12'],
  ['pin6', '730.518', '730518'],
  ['cep', '01.310-100', '01310100'],
  ['cep', 'CEP: 01310-100', '01310100'],
  ['stateUs', 'New York', 'NY'],
  ['iban', 'IBAN: NO93 8601 1117 947', 'NO9386011117947'],
])('%s reads %j as %s', (type, text, value) => expectValue(field({ type }), 'en-US', text, value));

it.each([
  ['pin6', 'Your 6-digit code: 730518', '730518'],
  ['pin6', 'G-730518 is your code. It lasts 10 minutes', '730518'],
  ['pin6', '验证码902716，5分钟内有效', '902716'],
  ['cvc', 'CVV2 084', '084'],
  ['zipCode', '60614, USA', '60614'],
  ['zipCode', '1600 Pennsylvania Ave NW, Washington, DC 20500', '20500'],
  ['zipCode', '12 Main St, Albany, New York 12207, USA', '12207'],
])('%s finds its code in %j, though not in a post, which has no notice', (type, text, value) => {
  const spec = field({ type });
  expect([byKeys, byPaste, byPost].map((way) => way(spec, 'en-US', text).value)).toEqual([
    value,
    value,
    undefined,
  ]);
  expect(byPaste(spec, 'en-US', text).refusal.isPartial).toBe(true);
});

it.each([
  ['zipCode', '7030.0', 'leadingZero'],
  ['zipCode', '2134', 'leadingZero'],
  ['zipCode', '2134-1234', 'leadingZero'],
  ['zipCode', '10880 Wilshire Blvd', 'words'],
  ['zipCode', 'PO Box 12345', 'words'],
  ['cep', '1310100.0', 'leadingZero'],
])('%s keeps %s, for the cause %s', (type, text, cause) =>
  expectCause(field({ type }), 'en-US', text, cause),
);

it.each([
  ['zipCode', '202-555-0143'],
  ['zipCode', '078-05-1120'],
  ['zipCode', '123 Main St, Apt 45'],
  ['pin6', '250\n175'],
  ['pin6', '03/09/28'],
  ['pin4', '12.50'],
  ['pin4', 'Code 7305, good until 2028'],
  ['cep', '03/09/2028'],
  ['cvc', '12/28'],
  ['digits', '12.50'],
  ['digits', 'Room 12, floor 3'],
  ['digits', '-40'],
  ['zipCode', '60614, 60657'],
  ['stateUs', 'New Yrok'],
  ['stateUs', 'Minn.'],
])('%s makes no code of %j', (type, text) =>
  expectValue(field({ type }), 'en-US', text, undefined),
);

it.each([
  ['pin6', '20|', '204816', '204816|'],
  ['pin6', '111|111', '204 816', '204816|'],
  ['pin6', '20|', '4816', '204816|'],
  ['zipCode', '0213|', '02134', '02134|'],
  ['zipCode', '02134|', '-1234', '02134-1234|'],
  ['cvc', '1|', '123', '123|'],
  ['creditCard', '4242 42|', '5555555555554444', '5555 5555 5555 4444|'],
])('in %s, %s and a paste of %s give %s', (type, before, text, after) =>
  expect(pasted(field({ type }).mask, before, text)).toBe(after),
);

it('goes on past a letter that was a slip', () => {
  expect(typed(field({ type: 'zipCode' }).mask, '|', '02k134')).toBe('02134| refused:digit');
});

it('lays a text out once it has been mended', () => {
  expect(typed(field({ type: 'ssn' }).mask, '|78051120.0', '0')).toBe('0|78051120.0');
  expect(typed(field({ type: 'ssn' }).mask, '078051120.0|', '⌫⌫')).toBe('078-05-1120|');
});
