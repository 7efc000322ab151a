import * as core from '@fieldwright/core';
import { phoneMask } from '@fieldwright/core/phone';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { record, redo, undo } from '../packages/react/src/editing/history.ts';
import { BACKSPACE, DELETE, enter, propose } from './support/editor.ts';

const { dateMask, defineMask, field, moneyMask, numberMask, patternMask, validateText } = core;

const ofType = (type) => field({ type }).mask;

// A number that can't be read stays as it was pasted, so its form is only that it is one run of digits.
const NUMBER = /^-?(\d{1,3}(,\d{3})*|\d{4}|[1-9]\d*,\d{0,2})?(\.\d*)?$/;

// Each mask, its locale, and the form of its text, stated apart from the code that makes it.
const MASKS = {
  phoneUs: [ofType('phoneUs'), /^(\+\d*|(\+?1)?( ?\(\d{1,3}(\) \d{1,3}(-\d+)?)?)?)$/],
  phoneBr: [ofType('phoneBr'), /^(\+\d*|(\+55|0)?( ?\(\d\d?(\) \d{1,5}(-\d+)?)?)?)$/],
  creditCard: [ofType('creditCard'), /^(\d{4} )*\d{0,4}$|^\d{4} \d{1,6}( \d+)?$|^(\d{4} ){3}\d+$/],
  iban: [ofType('iban'), /^[\p{L}\d ]*$/u],
  zipCode: [ofType('zipCode'), /^(\d{0,5}|\d{5}-\d{1,4})$/],
  stateUs: [ofType('stateUs'), /^\p{L}{0,2}$/u],
  ssn: [ofType('ssn'), /^(\d{0,3}|\d{3}-\d\d?|\d{3}-\d\d-\d{1,4})$/],
  cpf: [ofType('cpf'), /^((\d{3}\.){0,2}\d{1,3}|\d{3}\.\d{3}\.\d{3}-\d\d?)?$/],
  cep: [ofType('cep'), /^(\d{0,5}|\d{5}-\d{1,3})$/],
  pin6: [ofType('pin6'), /^\d{0,6}$/],
  cvc: [ofType('cvc'), /^\d{0,4}$/],
  plate: [patternMask('AA ##'), /^\p{L}{0,2}( \d\d?)?$/u],
  prefixed: [patternMask('+1 ###-##'), /^(\+1 (\d{1,3}|\d{3}-\d\d?))?$/],
  pairs: [
    defineMask({ characters: /\d/, max: 6, layOut: (digits) => digits.replace(/..(?!$)/g, '$&:') }),
    /^((\d\d:){0,2}\d\d?)?$/,
  ],
  worldPhone: [phoneMask({ country: 'US' }), /^\+?([\d ()-]*\d)?$/],
  digits: [field({ type: 'digits', max: 8 }).mask, /^\d{0,8}$/],
  letters: [ofType('letters'), /^[\p{L} ]*$/u],
  alphanumeric: [ofType('alphanumeric'), /^[\p{L}\d]*$/u],
  date: [dateMask(), /^(\d{0,2}(\/\d{0,2}(\/\d{1,4})?)?)(?<!\/)$/],
  yearFirst: [dateMask({ displayFormat: 'yyyy-MM-dd' }), /^(\d{0,4}(-\d{0,2}(-\d\d?)?)?)(?<!-)$/],
  cardExpiry: [ofType('cardExpiry'), /^\d{0,2}(\/\d{1,4})?$/],
  number: [numberMask({ min: -Infinity }), NUMBER],
  integer: [field({ type: 'integer', min: -Infinity }).mask, NUMBER],
  money: [moneyMask(), NUMBER],
  yen: [moneyMask({ currency: 'JPY' }), NUMBER],
  euros: [
    moneyMask({ currency: 'EUR', locale: 'de-DE' }),
    /^(\d{1,3}(\.\d{3})*|\d{4}|[1-9]\d*\.\d{0,2})?(,\d*)?$/,
  ],
  rupees: [
    moneyMask({ currency: 'INR', locale: 'en-IN' }),
    /^((\d\d?,(\d\d,)*\d{3})|\d{0,4}|[1-9]\d*,\d{0,2})(\.\d*)?$/,
  ],
  arabic: [numberMask({ locale: 'ar-EG' }), /^([٠-٩]{1,3}(٬[٠-٩]{3})*|[٠-٩]{4})?(٫[٠-٩]*)?$/],
  centsFirst: [
    moneyMask({ centsFirst: true, min: -Infinity }),
    /^-?(\d{1,3}(,\d{3})*\.\d{2,})?$|^-?\.$/,
  ],
};

const AMOUNTS = new Set([
  'number',
  'integer',
  'money',
  'yen',
  'euros',
  'rupees',
  'arabic',
  'centsFirst',
]);

const key = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...Array.from('0123456789')) },
  { weight: 2, arbitrary: fc.constantFrom(...Array.from('.,-/ +(kBж٣５😀')) },
);

const edit = fc.record({
  input: fc.oneof(
    { weight: 5, arbitrary: key },
    { weight: 2, arbitrary: fc.constantFrom(BACKSPACE, DELETE) },
    { weight: 1, arbitrary: fc.string({ unit: key, minLength: 2, maxLength: 12 }) },
  ),
  selection: fc.option(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 0, 1, 3, 99)), { freq: 2 }),
});

const edits = fc.array(edit, { minLength: 1, maxLength: 30, size: 'max' });

/** Runs edits, and gives each step's states to `visit`. */
function play(mask, list, visit) {
  return list.reduce(
    (state, { input, selection }) => {
      const start = selection ? selection[0] % (state.text.length + 1) : state.start;
      const end = selection ? Math.min(start + selection[1], state.text.length) : state.end;
      const before = { ...state, start, end };
      const after = enter(mask, before, input);
      visit(before, input, after);
      return after;
    },
    { text: '', start: 0, end: 0 },
  );
}

const contentOf = (text) =>
  text
    .replace(/[٠-٩０-９]/g, core.digitsOnly)
    .replace(/[^\p{L}\d]/gu, '')
    .toUpperCase();

const isSubsequence = (part, whole) => new RegExp(Array.from(part).join('.*?'), 'u').test(whole);

const check = (seed, property) => fc.assert(fc.property(edits, property), { seed, numRuns: 150 });

describe.each(Object.entries(MASKS))('%s', (name, [mask, form]) => {
  const spec = Object.values(core.FieldType).includes(name) ? field({ type: name }) : { mask };
  // Text that can't be read is left to be mended. So is a date's, until its last part is typed.
  const standsAsWritten = (text) =>
    !validateText(text, spec).isValid ||
    (/date|year|expiry/i.test(name) && /\P{Nd}\p{Nd}?$/u.test(text));

  it('keeps a well-formed text so, unless it becomes invalid, and the caret in it', () => {
    check(1, (list) => {
      play(mask, list, (before, _input, { text, start, end }) => {
        expect(
          form.test(text) || !form.test(before.text) || standsAsWritten(text),
          `${before.text} became ${text}`,
        ).toBe(true);
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      });
    });
  });

  it('reads back the value that it shows', () => {
    check(2, (list) => {
      play(mask, list, (_before, _input, { text }) => {
        const value = mask.toValue(text);
        expect(mask.toValue(mask.toText(value))).toBe(value);
        expect(core.validate(value, { mask })).toEqual(validateText(text, { mask }));
      });
    });
  });

  it('loses no character without a refusal, and none that was there even with one', () => {
    // Zeros that pad an amount or a date, a century and a country prefix carry nothing.
    const essenceOf = (text) => {
      const content = contentOf(text);
      if (AMOUNTS.has(name)) return content.replaceAll('0', '');
      if (/date|year/.test(name)) return content.replaceAll('0', '');
      if (name === 'cardExpiry') return content.replace(/[20]/g, '');
      return name === 'prefixed' ? content.replaceAll('1', '') : content;
    };
    const keepsAll = (before, input, after) => {
      const { text, start, end } = before;
      if (after.refusal?.isPartial === false) return after.text === text;
      const kept = essenceOf(after.text);
      const rest = essenceOf(text.slice(0, start) + text.slice(end));
      if (input === BACKSPACE || input === DELETE)
        return rest.length - kept.length <= Number(start === end);
      // A whole date may be pasted in another order, and a whole number with its prefix.
      if (!rest && input.length > 1 && /date|year|expiry|phone/i.test(name)) return true;
      // A date that stood as it was written is put in order once it is whole.
      if (
        /date|year|expiry/i.test(name) &&
        !form.test(text) &&
        validateText(after.text, spec).value
      )
        return true;
      // A whole code or date takes the place of a part of one.
      const alone = enter(mask, { text: '', start: 0, end: 0 }, input);
      if (input.length > 1 && !AMOUNTS.has(name) && alone.text === after.text) return true;
      return isSubsequence(after.refusal ? rest : essenceOf(propose(before, input).text), kept);
    };
    check(3, (list) => {
      play(mask, list, (...step) =>
        expect(keepsAll(...step), `in ${JSON.stringify(step)}`).toBe(true),
      );
    });
  });

  it('undoes everything back to the start, and redoes it', () => {
    check(4, (list) => {
      const history = { done: [], undone: [] };
      const last = play(mask, list, (before, input, after) => {
        const inputType = {
          [BACKSPACE]: 'deleteContentBackward',
          [DELETE]: 'deleteContentForward',
        }[input];
        if (after.text !== before.text) record(history, before, after, inputType ?? 'insertText');
      });
      let state = last;
      while (history.done.length) state = undo(history, state.text);
      expect(state).toMatchObject({ text: '', start: 0, end: 0 });
      while (history.undone.length) state = redo(history, state.text);
      expect(state.text).toBe(last.text);
    });
  });

  it('ends a paste of a megabyte with a refusal', () => {
    const { refusal, text } = enter(mask, { text: '', start: 0, end: 0 }, '12a'.repeat(350_000));
    expect([!!refusal, text.length <= 10_000]).toEqual([true, true]);
  });
});
