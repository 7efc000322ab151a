import { uppercased } from '../formatters/case.ts';
import { expiryMask } from '../masks/date.ts';
import { codeMask, type CodeKind } from '../masks/pattern.ts';
import { cardBrand, kindOfCard, type CardBrand } from '../rules/card-brand.ts';
import { isCardExpiry, isCreditCard, isCvc } from '../rules/cards.ts';
import { ibanLength, isIban } from '../rules/iban.ts';
import type { Rule } from '../rules/rule.ts';
import { BREAK } from '../text/plain.ts';
import { masked, type Presets } from './preset.ts';

const inFours = (tokens: string) => tokens.replace(/.{4}(?!$)/g, '$& ');

function cardPattern(digits: string) {
  const { brand, lengths = [19] } = kindOfCard(digits) ?? {};
  if (brand === 'amex') return '#### ###### #####';
  if (brand === 'diners' && digits.length <= 14) return '#### ###### ####';
  return inFours('#'.repeat(Math.max(...lengths)));
}

const SPELLINGS: Partial<Record<CardBrand, string>> = { jcb: 'JCB', diners: 'Diners Club' };

function brandName(digits: string) {
  const brand = cardBrand(digits);
  return brand && (SPELLINGS[brand] ?? brand.replace(/./, uppercased));
}

const ibanPattern = (characters: string) =>
  inFours('AA##'.padEnd(ibanLength(characters.slice(0, 2)) ?? 34, '*'));

/** A number with check digits may be read across lines, since two that were joined would fail. */
const checkedBy = (rule: Rule, longest: number): CodeKind => ({
  longest,
  find: (text, byPattern) => byPattern(text.split(BREAK).join(' ')),
  isWhole: (characters) => rule(characters) === true,
  replaces: (pasted, rest) => rule(pasted) === true && rule(rest + pasted) !== true,
});

// Cut to size, a longer number could pass for one of these.
const EXACT = { overflow: 'reject', rules: [] } as const;

const secret = (rule: Rule) => ({ rules: [rule], sensitive: true });

export const PAYMENT_PRESETS = {
  creditCard: () =>
    masked(
      'creditCard',
      'Card number',
      'cc-number',
      codeMask(cardPattern, EXACT, checkedBy(isCreditCard, 23)).mask,
      {
        ...secret(isCreditCard),
        placeholder: '0000 0000 0000 0000',
        badge: brandName,
      },
    ),
  cardExpiry: () =>
    masked('cardExpiry', 'Expiry date', 'cc-exp', expiryMask(), secret(isCardExpiry)),
  cvc: () =>
    masked(
      'cvc',
      'Security code',
      'cc-csc',
      codeMask(['###', '####'], EXACT, { replaces: (pasted) => isCvc(pasted) === true }).mask,
      secret(isCvc),
    ),
  iban() {
    const { mask } = codeMask(
      ibanPattern,
      {
        transform: uppercased,
        clean: (characters) => characters.replace(/^IBAN/, ''),
        rules: [],
      },
      checkedBy(isIban, 42),
    );
    return masked('iban', 'IBAN', 'off', mask, {
      ...secret(isIban),
      autoCapitalize: 'characters',
      placeholder: 'AA00 0000 0000 0000',
    });
  },
} satisfies Presets;
