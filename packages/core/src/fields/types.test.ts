import { describe, expect, it } from 'vitest';
import { pasted, typed } from '../../../../tests/support/editor.ts';
import { SAMPLES } from '../../../../stories/support/samples.ts';
import {
  createValidated,
  field,
  FieldType,
  patternMask,
  validate,
  validateText,
  validateTextAsync,
} from '../index.ts';
import { phoneType } from '../phone.ts';

const maskOf = (type) => field({ type }).mask;

describe.each(Object.values(FieldType))('%s', (type) => {
  const { entered, text, value } = SAMPLES[type];

  it('gives one value from keys, a paste, a store and a server', () => {
    const spec = field({ type });
    const store = createValidated(spec);
    store.setText(entered);
    expect(store.getSnapshot()).toMatchObject({ text, value, isValid: true });
    for (const input of [entered, text]) expect(validateText(input, spec).value).toBe(value);
    expect(validate(value, spec).value).toBe(value);
    const shown = spec.mask ? [typed, pasted].map((run) => run(spec.mask, '|', entered)) : [];
    for (const marked of shown)
      expect(validateText(marked.replace(/\|$/, ''), spec).value).toBe(value);
  });

  it('can be optional, and is required by default', () => {
    expect(validateText('', field({ type, strategy: 'optional' }))).toMatchObject({
      isValid: true,
      value: undefined,
    });
    expect(validateText('', field({ type })).issues[0].code).toBe('notEmpty');
  });

  it('has a label and a placeholder', () => {
    const { preset, mask } = field({ type });
    expect([preset.name, !!preset.label, !!(preset.placeholder ?? mask.placeholder())]).toEqual([
      type,
      true,
      true,
    ]);
  });
});

it.each([
  ['phoneUs', '+1 202-555-0143', '(202) 555-0143|'],
  ['phoneUs', '12025550143', '(202) 555-0143|'],
  ['phoneUs', '\u202d+1\u00a0202\u2011555\u20110143\u202c', '(202) 555-0143|'],
  ['phoneUs', '+44 20 7946 0123', '+442079460123|'],
  ['phoneUs', '447911123456', '| refused:full'],
  ['phoneUs', '202-555-0143 x12', '(202) 555-0143| cut:full'],
  ['phoneUs', '202 555 01 x43', '202 555 01 x43|'],
  ['phoneUs', 'Tel: 202-555-0143', '(202) 555-0143| cut:digit'],
  ['alphanumeric', 'ＡＢ１２', 'AB12|'],
  ['phoneBr', '4133333333', '(41) 3333-3333|'],
  ['phoneBr', '41933333333', '(41) 93333-3333|'],
  ['phoneBr', '+55 41 93333-3333', '(41) 93333-3333|'],
  ['phoneBr', '55933333333', '(55) 93333-3333|'],
  ['phoneBr', '041 3333-3333', '(41) 3333-3333|'],
  ['creditCard', '4222222222222', '4222 2222 2222 2|'],
  ['creditCard', '30569309025904', '3056 930902 5904|'],
  ['creditCard', '378282246310005', '3782 822463 10005|'],
  ['creditCard', '6205-5000-0000-0000-004', '6205 5000 0000 0000 004|'],
  ['zipCode', '021341234', '02134-1234|'],
  ['pin6', '48 15-16', '481516|'],
  ['pin4', '48 15-16', '| refused:full'],
  ['stateUs', 'New York', 'NY|'],
  ['stateUs', 'alabama', 'AL|'],
  ['stateUs', 'Washington, D.C.', 'DC|'],
  ['stateUs', 'New Yrok', '| refused:full'],
  ['iban', 'IBAN: no93 8601 1117 947', 'NO93 8601 1117 947|'],
])('%s shows a paste of %s as %s', (type, text, shown) => {
  expect(pasted(maskOf(type), '|', text)).toBe(shown);
});

it.each([
  ['phoneUs', '+1 202 555 0143', '+1 (202) 555-0143|', '2025550143'],
  ['phoneUs', '1-202-555-0143', '1 (202) 555-0143|', '2025550143'],
  ['phoneBr', '+55 41 93333-3333', '+55 (41) 93333-3333|', '41933333333'],
])('%s keeps a typed prefix in the text, and not in the value', (type, keys, shown, value) => {
  expect(typed(maskOf(type), '|', keys)).toBe(shown);
  expect(validateText(shown.slice(0, -1), field({ type })).value).toBe(value);
});

it.each([
  ['phoneUs', '+44 20 7946 0123', 'isPhoneUs'],
  ['phoneUs', '+20 2555 0143', 'isPhoneUs'],
  ['phoneUs', '202 555 01434', 'isPhoneUs'],
  ['phoneBr', '+1 202 555 0143', 'isPhoneBr'],
  ['phoneBr', '41 13333-3333', 'isPhoneBr'],
  ['phone', '555-CALL-1234', 'isPhone'],
  ['url', 'javascript:alert(1)', 'isURL'],
  ['url', 'kim@example.org', 'isURL'],
  ['fullName', 'Kim', 'isFullName'],
  ['letters', 'R2D2', 'onlyCharacters'],
  ['pin4', '123', 'fitsMask'],
  ['zipCode', '02134-1', 'isZipCode'],
  ['stateUs', 'ZZ', 'isStateUs'],
  ['creditCard', '4242 4242 4242 4241', 'isCreditCard'],
  ['cardExpiry', '13/99', 'isCardExpiry'],
  ['cardExpiry', '01/20', 'isCardExpiry'],
  ['cvc', '12', 'isCvc'],
])('%s refuses %s with %s', (type, text, code) => {
  expect(validateText(text, field({ type })).issues.map((issue) => issue.code)).toEqual([code]);
});

it.each([
  ['phoneUs', '+1 (202) 555-0143', '2025550143'],
  ['phone', '＋44 (0)20 7946 0123', '+442079460123'],
  ['cardExpiry', '12/99', '2099-12'],
  ['url', '//example.org', 'https://example.org'],
  ['url', 'http://example.org', 'http://example.org'],
  ['url', 'example.org:8080/a', 'https://example.org:8080/a'],
])('%s forgives the spelling of the value %s', (type, given, value) => {
  expect(validate(given, field({ type })).value).toBe(value);
});

it('knows the name of every state', () => {
  const names =
    'Alaska Arizona Arkansas Connecticut Idaho Iowa Louisiana Massachusetts Nebraska Virginia Washington Wisconsin';
  const codes = names.split(' ').map((name) => validate(name, field({ type: 'stateUs' })).value);
  expect(codes.join(' ')).toBe('AK AZ AR CT ID IA LA MA NE VA WA WI');
});

it('marks PINs, card data and identity numbers as sensitive', () => {
  expect(
    Object.values(FieldType)
      .filter((type) => field({ type }).sensitive)
      .join(' '),
  ).toBe('password newPassword pin4 pin6 ssn cpf creditCard cardExpiry cvc iban');
});

it("takes a type's options, and a mask of your own", async () => {
  const euros = field({ type: 'currency', currency: 'EUR', locale: 'de-DE', max: 2000 });
  expect((await validateTextAsync('1.047,25 €', euros)).value).toBe('1047.25');
  expect(validateText('2.001', euros).issues[0].code).toBe('atMost');
  expect(field({ mask: patternMask('##-##') }).traits.inputMode).toBe('numeric');
  expect(validateText('a\r\nb', field()).value).toBe('a\nb');
});

describe('the phone entry', () => {
  const british = field({ type: phoneType({ country: 'GB' }) });

  it.each([
    ['02079460123', '020 7946 0123|', '+442079460123'],
    ['+12025550143', '+1 202 555 0143|', '+12025550143'],
    ['+5541933333333', '+55 41 93333 3333|', '+5541933333333'],
    ['0033612345678', '00 33 6 12 34 56 78|', '+33612345678'],
  ])('lays out %s as it is typed', (keys, shown, value) => {
    expect(typed(british.mask, '|', keys)).toBe(shown);
    expect(validateText(shown.slice(0, -1), british).value).toBe(value);
    expect(validate(value, british).value).toBe(value);
  });

  it('shows a value as it is dialled from the country', () => {
    expect(['+442079460123', '+12025550143'].map((value) => british.mask.toText(value))).toEqual([
      '020 7946 0123',
      '+1 202 555 0143',
    ]);
  });

  it('reads a paste with the national zero in brackets', () => {
    const text = pasted(british.mask, '|', '+44 (0)20 7946 0123').slice(0, -1);
    expect(validateText(text, british).value).toBe('+442079460123');
  });

  it.each(['020 7946', '+44 20 7946 01234', 'call 020 7946 0123', '+999 1234567'])(
    'refuses %s',
    (text) => {
      expect(validateText(text, british).issues[0].code).toBe('isPhoneNumber');
    },
  );

  it('needs a country code when it has no country', () => {
    expect(validateText('020 7946 0123', field({ type: phoneType() })).isValid).toBe(false);
    expect(() => phoneType({ country: 'UK' })).toThrow('Unknown country "UK"');
  });
});
