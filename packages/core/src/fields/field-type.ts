import * as types from './types/index.ts';

/** The string of any member of `FieldType`. */
export type FieldType = keyof typeof types;

// A module lists its exports alphabetically, and `FieldType` was released in this order.
// A new type needs no place here: it follows these.
const LISTED_FIRST: readonly FieldType[] = [
  'text',
  'name',
  'email',
  'password',
  'newPassword',
  'fullName',
  'letters',
  'alphanumeric',
  'digits',
  'decimal',
  'currency',
  'date',
  'url',
  'search',
  'pin4',
  'pin6',
  'phone',
  'phoneUs',
  'phoneBr',
  'zipCode',
  'stateUs',
  'ssn',
  'cpf',
  'cep',
  'creditCard',
  'cardExpiry',
  'cvc',
  'iban',
];

function nameTypes() {
  const names = new Set([...LISTED_FIRST, ...Object.keys(types).sort()]);
  const members = [...names].map((name) => [name.charAt(0).toUpperCase() + name.slice(1), name]);
  return Object.fromEntries(members) as {
    readonly [Type in keyof typeof types as Capitalize<Type>]: Type;
  };
}

/** The kinds of field. `FieldType.Email` and `'email'` are the same. */
export const FieldType = /* @__PURE__ */ nameTypes();
