import {
  defineMask,
  defineRule,
  field,
  format,
  numberMask,
  patternMask,
  trimmed,
  uppercased,
  validate,
  validateAsync,
  validateText,
  warning,
  type AsyncRule,
  type FieldPreset,
  type Formatter,
  type Mask,
  type Rule,
  type Spec,
} from '@fieldwright/core';
import { CustomTextField, TextArea, type FieldViewModel } from '@fieldwright/react';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test } from 'vitest';

async function typeUnder(mask: Mask, keys: string) {
  render(<CustomTextField viewModel={{ label: 'Code', mask }} />);
  const input = screen.getByLabelText<HTMLInputElement>('Code');
  await userEvent.type(input, keys);
  return input.value;
}

test('a rule from defineRule is a predicate, with a code, parameters and a type test', () => {
  const isEven = defineRule('isEven', (count: number) => count % 2 === 0, {
    accepts: (value) => typeof value === 'number',
    params: (count) => ({ next: count + 1 }),
    message: ({ next }, locale) => `Try ${next.toFixed()} (${locale})`,
  });
  expect([isEven(2), isEven(3), isEven.code]).toEqual([true, false, 'isEven']);
  expect(validate(3, [isEven]).issues).toMatchObject([
    { code: 'isEven', message: 'Try 4 (en-US)', params: { next: 4 }, path: [] },
  ]);
  expect(validate(3, [isEven], { messages: { isEven: 'Odd' } }).issues[0]?.message).toBe('Odd');
  expect(validate<number>('3', [isEven]).issues[0]?.code).toBe('invalidType');
  expect(validate(3, [warning(isEven)])).toMatchObject({
    isValid: true,
    warnings: [{ code: 'isEven' }],
  });
});

test('a rule, an async rule, a formatter and a spec can be written by hand', async () => {
  const isSlug: Rule = Object.assign((text: string) => /^[a-z-]+$/.test(text), {
    code: 'isSlug',
    message: 'Use a to z',
    params: { from: 'a' },
  });
  const isFree: AsyncRule = async (text, { signal }) =>
    (!signal.aborted && text !== 'new') || 'Taken';
  const dashed: Formatter = (text) => text.replaceAll(' ', '-');
  const spec: Spec<string, null> = {
    rules: isSlug,
    asyncRules: [isFree],
    formatters: [trimmed, dashed],
    strategy: 'optional',
    emptyValue: null,
  };
  expect(format(' a b', [trimmed, dashed])).toBe('a-b');
  expect((await validateAsync(' a b ', spec)).value).toBe('a-b');
  expect((await validateAsync('', spec)).value).toBeNull();
  expect((await validateAsync('A', spec)).issues).toMatchObject([
    { code: 'isSlug', message: 'Use a to z', params: { from: 'a' } },
  ]);
  expect((await validateAsync('new', spec)).issues).toMatchObject([
    { code: 'custom', message: 'Taken' },
  ]);
});

test('a mask from defineMask lays out keys, and has a value of its own', async () => {
  const mask = defineMask({
    characters: /[0-9A-F]/,
    transform: uppercased,
    max: 6,
    layOut: (characters) => characters.replace(/..(?!$)/g, '$& '),
    toValue: (characters) => `#${characters}`,
    fromValue: (value) => value.replace('#', ''),
  });
  expect(await typeUnder(mask, 'ffx00aa1')).toBe('FF 00 AA');
  expect(mask.toText('#FF00AA')).toBe('FF 00 AA');
  expect(validateText('ff 00 aa', { mask }).value).toBe('#FF00AA');
});

test('a mask can be spread, and given edits of its own', async () => {
  const inner = patternMask('##-##');
  const mask: Mask = {
    ...inner,
    placeholder: () => 'No sevens',
    edit: (before, proposed, locale) =>
      proposed.text.includes('7')
        ? { ...before, refusal: { reason: 'character', isPartial: false } }
        : inner.edit(before, proposed, locale),
  };
  expect(await typeUnder(mask, '12734')).toBe('12-34');
  expect(screen.getByLabelText<HTMLInputElement>('Code').placeholder).toBe('No sevens');
});

test('a mask can be spread, and given a reading of its own', () => {
  const inner = numberMask();
  const mask: Mask = {
    ...inner,
    toValue: (text, locale) => inner.toValue(text.replace('dozen', '12'), locale),
  };
  expect(validateText('dozen', { mask }).value).toBe('12');
  expect(validateText('1.234,5', field({ mask }), { locale: 'de' }).value).toBe('1234.5');
});

test('a field type and a view model can be written by hand', async () => {
  const ticket: FieldPreset = {
    name: 'ticket',
    label: 'Ticket',
    inputMode: 'numeric',
    formatters: [trimmed],
    rules: [(text) => text.startsWith('4') || 'Start with 4'],
  };
  const viewModel = {
    type: ticket,
    description: 'On the back',
    limit: { limit: 3, overflow: 'reject' },
    inputType: 'text',
  } satisfies FieldViewModel;
  const { container } = render(
    <>
      <CustomTextField viewModel={viewModel} />
      <TextArea viewModel={{ ...viewModel, label: 'Tickets' }} />
    </>,
  );
  const input = screen.getByLabelText<HTMLInputElement>('Ticket');
  await userEvent.type(input, '1234{Tab}');
  expect([input.value, input.inputMode]).toEqual(['123', 'numeric']);
  expect(container.textContent).toContain('Start with 4');
});
