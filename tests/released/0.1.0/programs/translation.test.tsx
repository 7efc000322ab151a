import {
  isEmail,
  validate,
  type LocaleOptions,
  type Messages,
  type Translation,
} from '@fieldwright/core';
import { de } from '@fieldwright/core/locales/de';
import { CustomTextField, FieldwrightProvider, TextArea } from '@fieldwright/react';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { REVIEWED } from './message-keys.ts';
import { own } from './translation.ts';

const wordsIn = (language: LocaleOptions) =>
  validate('kim@', [isEmail], language).issues[0]?.message;

test('components show the words of a translation', async () => {
  const { container } = render(
    <FieldwrightProvider {...own}>
      <CustomTextField viewModel={{ type: 'password' }} />
      <CustomTextField viewModel={{ type: 'date' }} />
      <CustomTextField viewModel={{ type: 'zipCode' }} />
      <TextArea viewModel={{ label: 'Bio', limit: 5 }} />
    </FieldwrightProvider>,
  );
  await userEvent.type(screen.getByLabelText('«zipCodeLabel»'), '1x');
  expect(container.textContent).toContain('«maskRefused» wrong key');
  await userEvent.tab();
  expect(container.textContent).toContain('«isZipCode»');
  for (const words of [
    '«passwordPlaceholder»',
    '«revealButton»',
    '«datePlaceholder» DD/MM/YYYY',
    '«limitDescription» 5 letters',
  ])
    expect(container.innerHTML).toContain(words);
});

test('a shipped language has every key, and a translation can be made from it', () => {
  expect(Object.keys(de.messages)).toEqual(expect.arrayContaining(Object.keys(REVIEWED)));
  const swiss: Translation = { locale: 'de-CH', messages: { ...de.messages, isEmail: 'Nöd guet' } };
  expect(wordsIn(swiss)).toBe('Nöd guet');
});

test('a translation can stand where a shipped language or some messages did', () => {
  const language: typeof de = own;
  const messages: Messages = language.messages;
  expect(wordsIn({ messages })).toBe('«isEmail»');
});

test('a translation that lacks a key fails the type check, and gives English', () => {
  const { isEmail: _left, ...messages } = own.messages;
  // @ts-expect-error -- `isEmail` is missing
  const lacking: Translation = { locale: 'en-GB', messages };
  expect(wordsIn(lacking)).toBe(wordsIn({}));
});
