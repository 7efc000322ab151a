import { expect, it } from 'vitest';
import { expectCause, expectValue } from '../../../../tests/support/readings.ts';
import { field, isEmail } from '../index.ts';

const email = field({ type: 'email' });

it.each([
  ['oﬃce@example.net', 'office@example.net'],
  ['ｍａｙａ＠ｅｘａｍｐｌｅ．ｎｅｔ', 'maya@example.net'],
  ['𝐦𝐚𝐲𝐚@example。net', 'maya@example.net'],
  ['o’hara@example.net', "o'hara@example.net"],
  ['ｓａｔｏーｋ@example.jp', 'sato-k@example.jp'],
  ['info@mu\u0308ller.example', 'info@m\u00fcller.example'],
  ['İnfo@example.net', 'info@example.net'],
  ['mailto:maya@example.net', 'maya@example.net'],
  ['MAILTO:maya%2Bshop@example.net?subject=Hi%20there', 'maya+shop@example.net'],
  ['Maya Roth <maya@example.net>', 'maya@example.net'],
  ['"Roth, Maya" <maya@example.net>; ', 'maya@example.net'],
  ['maya@example.net <mailto:maya@example.net>', 'maya@example.net'],
  ['Maya Roth [mailto:maya@example.net]', 'maya@example.net'],
  ['Email: maya@example.net.', 'maya@example.net'],
  ['maya@example.net;', 'maya@example.net'],
  ['น้ำ@ไทย.ไทย', 'น้ำ@ไทย.ไทย'],
  ['иван@пример.рф', 'иван@пример.рф'],
  ['ivan@пример.рф', 'ivan@пример.рф'],
])('reads %s as %s', (text, value) => expectValue(email, 'en-US', text, value));

it.each([
  ['m\u0430ya@example.net', 'lookalike'],
  ['maya@ex\u03b1mple.net', 'lookalike'],
  ['maya@example.net¹', 'lookalike'],
  ['sato@example.jpまで', 'lookalike'],
  ['m**a@example.net', 'lookalike'],
  ['ᴍᴀʏᴀ@example.net', 'lookalike'],
  ['maya@example.net, kim@example.org', 'several'],
  ['Maya <maya@example.net>; Kim <kim@example.org>', 'several'],
  ['kim@example.org <maya@example.net>', 'several'],
])('keeps %s, for the cause %s', (text, cause) => expectCause(email, 'en-US', text, cause));

it('drops no second address with a link’s subject', () =>
  expectValue(email, 'en-US', 'mailto:maya@example.net?cc=kim@example.org', undefined));

it.each([
  'oﬃce@example.net',
  'ｍａｙａ@example.net',
  'ma\u3164ya@example.net',
  'ma\ufe0fya@example.net',
])('the rule by itself refuses %s', (text) => expect(isEmail(text)).toBe(false));
