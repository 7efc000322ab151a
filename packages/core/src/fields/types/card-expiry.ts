import { expiryMask } from '../../masks/date.ts';
import { isCardExpiry } from '../../rules/cards.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

/**
 * A card's expiry as `MM/YY`, which must not have passed. The value is `yyyy-MM`.
 *
 * @example
 * validateText('4/49', f.cardExpiry());
 * // The field shows '04/49', and the value is '2049-04'.
 */
export const cardExpiry = defineType('cardExpiry', () => ({
  ...AS_TYPED,
  label: 'Expiry date',
  autoComplete: 'cc-exp',
  mask: expiryMask(),
  rules: [isCardExpiry],
  sensitive: true,
}));
