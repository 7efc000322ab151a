/** The card networks that `cardBrand` knows. */
export type CardBrand =
  | 'visa'
  | 'mastercard'
  | 'amex'
  | 'discover'
  | 'diners'
  | 'jcb'
  | 'unionPay'
  | 'maestro'
  | 'mir'
  | 'elo'
  | 'hipercard'
  | 'troy'
  | 'verve'
  | 'ruPay';

interface CardKind {
  readonly brand: CardBrand;
  readonly prefix: RegExp;
  readonly lengths: readonly number[];
}

// The first match wins, so national networks stand before the wide ranges that they lie in.
const KINDS: readonly CardKind[] = [
  {
    brand: 'elo',
    prefix:
      /^(40117[89]|431274|438935|451416|457393|45763[12]|504175|5067[0-7]|509|627780|636297|636368|6500[345]|650[4579]|6516[5-7]|6550[0-5])/,
    lengths: [16],
  },
  { brand: 'hipercard', prefix: /^606282/, lengths: [16, 19] },
  { brand: 'verve', prefix: /^(5061|5078[6-9]|5079)/, lengths: [16, 18, 19] },
  { brand: 'visa', prefix: /^4/, lengths: [13, 16, 18, 19] },
  { brand: 'mir', prefix: /^220[0-4]/, lengths: [16, 17, 18, 19] },
  { brand: 'mastercard', prefix: /^(5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, lengths: [16] },
  { brand: 'amex', prefix: /^3[47]/, lengths: [15] },
  { brand: 'diners', prefix: /^3(0[0-5]|095|[689])/, lengths: [14, 16, 19] },
  { brand: 'jcb', prefix: /^35(2[89]|[3-8])/, lengths: [16, 17, 18, 19] },
  { brand: 'discover', prefix: /^(6011|64[4-9]|65)/, lengths: [16, 19] },
  { brand: 'unionPay', prefix: /^(62|81[0-7])/, lengths: [14, 15, 16, 17, 18, 19] },
  { brand: 'ruPay', prefix: /^(508[5-9]|60[678])/, lengths: [16] },
  { brand: 'troy', prefix: /^9792/, lengths: [16] },
  {
    brand: 'maestro',
    prefix: /^(50(18|20|38)|5[6-8]|6304|639|67)/,
    lengths: [12, 13, 14, 15, 16, 17, 18, 19],
  },
];

export const kindOfCard = (digits: string): CardKind | undefined =>
  KINDS.find(({ prefix }) => prefix.test(digits));

/**
 * The network of a card number, from its first digits, so that it works while one is typed.
 *
 * @category Tools
 */
export const cardBrand = (text: string): CardBrand | undefined =>
  kindOfCard(text.replace(/[\s-]/g, ''))?.brand;
