// `from` is the text and selection to start with. Each step is an action, or what must then hold.

const type = (keys) => ({ type: keys });
const press = (key) => ({ press: key });
const paste = (text) => ({ paste: text });
const shows = (shown, more) => ({ expect: { shown, ...more } });
const holds = (facts) => ({ expect: facts });
const BACKSPACE = press('Backspace');
const UNDO = { shortcut: 'z' };
const REDO = { shortcut: 'y' };
const CUT = { shortcut: 'x' };
const PASTE = { shortcut: 'v' };
const MENU_UNDO = { command: 'undo' };

const card = { type: 'creditCard' };
const phone = { type: 'phoneUs' };
const amount = { type: 'currency' };
const date = { type: 'date', displayFormat: 'dd/MM/yyyy' };

export const CASES = [
  [
    'types a phone number',
    phone,
    '|',
    type('2025550143'),
    shows('(202) 555-0143|', { value: '2025550143' }),
  ],
  [
    'types the separators too',
    phone,
    '|',
    type('(202) 555-0'),
    shows('(202) 555-0|', { notice: '' }),
  ],
  ['types in the middle', card, '4242 42|42 42', type('9'), shows('4242 429|4 242')],
  ['types over a selection', card, '42[42 42]42', type('9'), shows('429|4 2')],
  [
    'refuses a letter',
    { type: 'digits' },
    '1|2',
    type('k'),
    shows('1|2', { notice: 'Not added: only digits fit here' }),
    type('3'),
    shows('13|2', { notice: '' }),
  ],
  [
    'refuses when full',
    phone,
    '(2|02) 555-0143',
    type('9'),
    shows('(2|02) 555-0143', { notice: 'Not added: there is no room for more' }),
  ],
  ['raises letters', { type: 'iban' }, '|', type('de8937'), shows('DE89 37|')],
  ['types a PIN', { type: 'pin4' }, '|', type('04x207'), shows('0420|')],
  [
    'takes a comma for the mark',
    amount,
    '|',
    type('8,75'),
    holds({ value: '8.75' }),
    press('Tab'),
    holds({ text: '8.75' }),
  ],
  [
    'takes a comma for a group',
    amount,
    '|',
    type('1,250.00'),
    shows('1,250.00|', { value: '1250.00' }),
  ],
  [
    'takes a comma for the mark of many decimals',
    { type: 'decimal' },
    '|',
    type('3,14159'),
    shows('3.14159|'),
  ],
  [
    'takes a point in German',
    { ...amount, locale: 'de-DE' },
    '|',
    type('8.75'),
    press('Tab'),
    holds({ text: '8,75', value: '8.75' }),
  ],
  [
    'brings a refused key back when digits follow it',
    amount,
    '|',
    type('4.5E'),
    shows('4.5|', { notice: 'Not added: only digits fit here' }),
    type('7'),
    shows('4.5E7|'),
  ],
  ['types thousands before the decimals', amount, '[5].00', type('12,000'), shows('12,000|.00')],
  [
    'types a date year first',
    date,
    '|',
    type('2009-03-17'),
    shows('2009-03-17|', { value: '2009-03-17' }),
    press('Tab'),
    holds({ text: '17/03/2009' }),
  ],
  [
    'types cents first',
    { ...amount, centsFirst: true },
    '|',
    type('123'),
    shows('1.23|'),
    BACKSPACE,
    shows('0.12|'),
  ],
  [
    'types a loose date',
    date,
    '|',
    type('2/1/2027'),
    shows('02/01/2027|', { value: '2027-01-02' }),
  ],

  ['deletes back over a separator', amount, '12,|345.00', BACKSPACE, shows('1|,345.00')],
  ['deletes forward over a separator', card, '4242| 5678', press('Delete'), shows('4242 |678')],
  [
    'deletes to nothing',
    phone,
    '(202) 5|',
    BACKSPACE,
    shows('(202|'),
    BACKSPACE,
    BACKSPACE,
    BACKSPACE,
    shows('|'),
  ],
  [
    'keeps zeros until it is left',
    amount,
    '1|,005.00',
    BACKSPACE,
    shows('|005.00'),
    press('Tab'),
    holds({ text: '5.00' }),
  ],
  ['mends one part of a date', date, '31/06|/2027', BACKSPACE, type('7'), shows('31/07|/2027')],

  [
    'pastes a country prefix',
    phone,
    '|',
    paste('\u202d+1\u00a0202\u2011555\u20110143\u202c'),
    shows('(202) 555-0143|', { notice: '' }),
  ],
  ["pastes someone else's number", phone, '|', paste('+44 20 7946 0123'), shows('+442079460123|')],
  ['pastes other digits', { type: 'cep' }, '|', paste('０１３１０１００'), shows('01310-100|')],
  [
    'pastes too much',
    { type: 'pin6' },
    '|',
    paste('48 15-16 23'),
    shows('|', { notice: 'Not added: there is no room for more' }),
  ],
  ['pastes in the middle', card, '42|42', paste('11 22'), shows('4211 22|42')],
  ['pastes another locale’s amount', amount, '|', paste('1.047,25'), shows('1,047.25|')],
  ['pastes an ISO date', date, '|', paste('2027-11-05'), shows('05/11/2027|')],
  ['pastes a date in words', date, '|', paste('Thu, 9 Mar 2028 10:15'), shows('09/03/2028|')],
  ['pastes a whole code over a part', { type: 'pin6' }, '20|', paste('204816'), shows('204816|')],
  ['keeps two cells apart', amount, '|', paste('250\n175\n'), shows('250↵175|')],
  [
    'keeps two phones apart',
    { type: 'phone' },
    '|',
    paste('456780\n123456'),
    shows('456780↵123456|'),
  ],
  [
    'says that an extension was left out',
    phone,
    '|',
    paste('(202) 555-0143 ext. 12'),
    shows('(202) 555-0143|', { notice: 'Only part was added: an extension does not fit here' }),
  ],
  ['cuts and pastes', card, '42[42 56]78', CUT, shows('42|78'), PASTE, shows('4242 56|78')],
  ['cuts only the insertion at a limit', { limit: 5 }, 'ab|cd', paste('さくら'), shows('abさ|cd')],

  [
    'undoes and redoes a deletion',
    card,
    '4242 5|678',
    BACKSPACE,
    shows('4242| 678'),
    UNDO,
    shows('4242 5|678'),
    REDO,
    shows('4242| 678'),
  ],
  [
    'undoes a run of typing as one',
    card,
    '42|42',
    type('1234567'),
    UNDO,
    shows('42|42'),
    REDO,
    shows('4212 3456 7|42'),
  ],
  [
    'undoes a paste, and its selection',
    phone,
    '[(202) 555]',
    paste('3035550199'),
    UNDO,
    shows('[(202) 555]'),
  ],
  ['undoes past a refusal', phone, '|', type('20k'), UNDO, shows('|')],
  [
    'undoes from the menu',
    card,
    '|',
    type('4242424'),
    MENU_UNDO,
    shows('|'),
    REDO,
    shows('4242 424|'),
  ],
];
