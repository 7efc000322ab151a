import { codeMask } from '../../masks/pattern.ts';
import { cardBrand, kindOfCard, type CardBrand } from '../../rules/card-brand.ts';
import { isCreditCard } from '../../rules/cards.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import { checkedBy, inFours } from './shared/checked-code.ts';
import { EXACT_CODE } from './shared/exact-code.ts';

const MOST_DIGITS = 19;
/** The most digits, and the spaces between their groups. */
const LONGEST_TEXT = 23;

function patternFor(digits: string) {
  const { brand, lengths = [MOST_DIGITS] } = kindOfCard(digits) ?? {};
  if (brand === 'amex') return '#### ###### #####';
  if (brand === 'diners' && digits.length <= 14) return '#### ###### ####';
  return inFours('#'.repeat(Math.max(...lengths)));
}

const SPELLINGS: Partial<Record<CardBrand, string>> = { jcb: 'JCB', diners: 'Diners Club' };

function brandName(digits: string) {
  const brand = cardBrand(digits);
  return brand && (SPELLINGS[brand] ?? brand.charAt(0).toUpperCase() + brand.slice(1));
}

/**
 * A card's number, grouped as its brand prints it, with the brand's name as a badge.
 *
 * @example
 * validateText('378282246310005', f.creditCard());
 * // The field shows '3782 822463 10005', and the value is '378282246310005'.
 */
export const creditCard = defineType('creditCard', () => ({
  ...AS_TYPED,
  label: 'Card number',
  placeholder: '0000 0000 0000 0000',
  autoComplete: 'cc-number',
  mask: codeMask(patternFor, EXACT_CODE, { ...checkedBy(isCreditCard), longest: LONGEST_TEXT })
    .mask,
  rules: [isCreditCard],
  sensitive: true,
  badge: brandName,
}));
