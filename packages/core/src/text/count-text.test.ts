import fc from 'fast-check';
import { countGraphemes } from 'unicode-segmenter/grapheme';
import { describe, expect, it } from 'vitest';
import { countText, maxLength, minLength } from '../index.ts';

describe('countText', () => {
  it.each([
    ['', 0],
    ['abc', 3],
    ['e\u0301', 1],
    ['🇧🇷🇯🇵', 2],
    ['👨‍👩‍👧', 1],
    ['👍🏽', 1],
    ['한', 1],
    ['किरण', 3],
    ['\ud83d', 1],
  ])('counts %j as %i for a reader', (text, count) => {
    expect(countText(text)).toBe(count);
  });

  it.each([
    ['utf16', 'a👍é', 4],
    ['codePoint', 'a👍e\u0301', 4],
    ['codePoint', '\ud83d', 1],
    ['byte', 'aé山👍', 10],
    ['word', '  one two\nthree\u00a0four ', 4],
    ['word', ' ', 0],
    ['line', '', 0],
    ['line', 'one', 1],
    ['line', 'one\n', 2],
  ])('counts the unit %s in %j', (unit, text, count) => {
    expect(countText(text, unit)).toBe(count);
  });

  it.each(['grapheme', 'utf16', 'codePoint', 'byte', 'word', 'line'])(
    'counts a posted CRLF as the LF that was typed, in %s',
    (unit) => {
      expect(countText('ab\r\ncd\r\n', unit)).toBe(countText('ab\ncd\n', unit));
    },
  );

  it('names a wrong unit, and the right ones', () => {
    expect(() => countText('a', 'chars')).toThrow(/unit "chars": use grapheme, utf16/);
    expect(() => countText('a', 'constructor')).toThrow(/Unknown unit/);
  });

  it('refuses what is not text', () => {
    expect(() => countText(5)).toThrow(/needs a string/);
  });
});

it('counts as the segmenter does, whatever stands beside what', () => {
  const pieces = Array.from(
    'a ©\nяبあ山–\u0301\u200d\ufe0f\u3099\u0600\u064e\u0483🇧👩🏽कि्ᄀ\u1161\ud83d',
  );
  const property = fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), (text) => {
    expect(countText(text)).toBe(countGraphemes(text));
  });
  fc.assert(property, { seed: 11, numRuns: 5000 });
});

it('minLength and maxLength agree with the count, in every unit', () => {
  const texts = fc.string({
    unit: fc.constantFrom(...Array.from('ab é\r\n\u0301\u200d山👩')),
    maxLength: 6,
  });
  const units = fc.constantFrom('grapheme', 'utf16', 'codePoint', 'byte', 'word', 'line');
  const property = fc.property(texts, fc.nat(7), units, (text, bound, unit) => {
    const count = countText(text, unit);
    expect([minLength(bound, unit)(text), maxLength(bound, unit)(text)]).toEqual([
      count >= bound,
      count <= bound,
    ]);
  });
  fc.assert(property, { seed: 12, numRuns: 5000 });
});

it('counts the bytes that TextEncoder writes, for half a surrogate pair too', () => {
  const edges = [0x7f, 0x80, 0x7ff, 0x800, 0xd83d, 0xdc4d, 0xffff, 0x10000, 0x10ffff];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...edges)), (points) => {
      const text = String.fromCodePoint(...points);
      expect(countText(text, 'byte')).toBe(new TextEncoder().encode(text).length);
    }),
  );
});
