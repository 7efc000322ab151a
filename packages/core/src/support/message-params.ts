/** What a limit or a length counts. A grapheme is a character as a reader sees it. */
export type TextUnit = 'grapheme' | 'utf16' | 'codePoint' | 'byte' | 'word' | 'line';

/** The facts that a message is worded from, such as `{ min: 8 }`. */
export type Params = Readonly<Record<string, unknown>>;

/** The name of a member of `CharacterSet`. */
export type SetName = 'letters' | 'uppercase' | 'lowercase' | 'digits' | 'symbols';

/** A set of characters in words: the named sets in it, and the characters that it lists. */
export type SetParams = {
  /** Both are empty when the set holds a pattern, which has no words. */
  sets: readonly SetName[];
  characters: string;
};

/**
 * Why a mask refused text: only a digit or a letter fits there, the character or the format is not
 * allowed, there is no room, no more decimals fit, or the number can't be negative.
 */
export type RefusalReason =
  'digit' | 'letter' | 'character' | 'format' | 'full' | 'decimals' | 'negative';

/**
 * Why a text could not be read. Where it is known, it is the `cause` among an issue's parameters,
 * and the message begins with it. Later releases may add more.
 */
export type Cause =
  | 'words'
  | 'fraction'
  | 'currency'
  | 'several'
  | 'separator'
  | 'sign'
  | 'extension'
  | 'leadingZero'
  | 'calendar'
  | 'order'
  | 'lookalike';

/** A number, or a decimal string, which is how a bigint appears too. */
type Bound = number | string;

type TypeWithWords =
  | 'text'
  | 'name'
  | 'fullName'
  | 'email'
  | 'password'
  | 'newPassword'
  | 'letters'
  | 'alphanumeric'
  | 'digits'
  | 'search'
  | 'phone';

/** The placeholder of these shows a format. */
type TypeWithExample =
  | 'decimal'
  | 'currency'
  | 'date'
  | 'url'
  | 'pin4'
  | 'pin6'
  | 'phoneUs'
  | 'phoneBr'
  | 'zipCode'
  | 'stateUs'
  | 'ssn'
  | 'cpf'
  | 'cep'
  | 'creditCard'
  | 'cardExpiry'
  | 'cvc'
  | 'iban';

type Plain =
  | 'custom'
  | 'invalidType'
  | 'tooLarge'
  | 'checkFailed'
  | 'notEmpty'
  | 'isTrue'
  | 'isFalse'
  | 'equalTo'
  | 'notEqualTo'
  | 'not'
  | 'isInteger'
  | 'isDecimal'
  | 'isNumber'
  | 'containsLetter'
  | 'containsDigit'
  | 'containsUppercase'
  | 'containsLowercase'
  | 'containsSymbol'
  | 'isAlpha'
  | 'isAlphanumeric'
  | 'isEmail'
  | 'isName'
  | 'isFullName'
  | 'isPhone'
  | 'isPhoneUs'
  | 'isPhoneBr'
  | 'isPhoneNumber'
  | 'isZipCode'
  | 'isStateUs'
  | 'isSsn'
  | 'isCpf'
  | 'isCep'
  | 'isIPv4'
  | 'isHexColor'
  | 'isISBN'
  | 'isCreditCard'
  | 'isCvc'
  | 'isCardExpiry'
  | 'isIban'
  | 'isDate'
  | 'isFullDate'
  | 'isFullMonth'
  | 'hasRealMonth'
  | 'clearButton'
  | 'revealButton'
  | 'retryButton'
  | 'pending'
  | 'submitting'
  | 'submitFailed'
  | 'errorSummary'
  | 'errorButton'
  | `${'done' | 'previous' | 'next' | 'undo' | 'redo' | 'selectAll' | 'delete'}Button`
  | `${'bold' | 'italic' | 'underline' | 'direction'}Button`
  | 'toolbar'
  | 'inputView'
  | 'pasteOff'
  | 'selectLabel'
  | 'selectPlaceholder'
  | 'calendarButton'
  | 'optionsButton'
  | 'closeButton'
  | 'loading'
  | 'loadFailed'
  | 'noResults'
  | 'ruleMet'
  | 'ruleUnmet'
  | `${TypeWithWords | TypeWithExample}Label`
  | `${TypeWithWords}Placeholder`;

/** The texts that every `Translation` has, by key, with the parameters that each receives. */
export interface MessageParams extends Record<Plain, Params> {
  oneOf: { values: readonly unknown[] };
  /** The message of each rule, of which one must be met. */
  or: { messages: readonly string[] };
  minCount: { min: number };
  maxCount: { max: number };
  exactCount: { count: number };
  greaterThan: { min: Bound };
  atLeast: { min: Bound };
  smallerThan: { max: Bound };
  atMost: { max: Bound };
  between: { min: Bound; max: Bound };
  minLength: { min: number; unit: TextUnit };
  maxLength: { max: number; unit: TextUnit };
  ofLength: { length: number; unit: TextUnit };
  contains: { text: string };
  startsWith: { text: string };
  endsWith: { text: string };
  equalsIgnoringCase: { text: string };
  matches: { pattern: string };
  containsMatch: { pattern: string };
  containsCharacters: SetParams & { min: number; max: number | undefined };
  onlyCharacters: SetParams;
  isURL: { schemes: readonly string[] };
  suggestEmail: { suggestion: string };
  /** Dates are `yyyy-MM-dd`. */
  onOrAfter: { date: string };
  onOrBefore: { date: string };
  minAge: { years: number };
  /** `format` is such as `(000) 000-0000`. */
  fitsMask: { format: string };
  /** `locale` is the field's own, if it has one. */
  isAmount: { example: string; locale?: string; cause?: Cause };
  maxDecimals: { max: number };
  hasRealDay: { max: number };
  maskRefused: { reason: RefusalReason };
  maskCut: { reason: RefusalReason; cause?: Cause };
  /** `format` is such as `DD/MM/YYYY`. */
  datePlaceholder: { format: string };
  cardExpiryPlaceholder: { format: string };
  limitDescription: { limit: number; unit: TextUnit };
  limitRemaining: { count: number; unit: TextUnit };
  limitExceeded: { count: number; unit: TextUnit };
  limitRefused: { limit: number; unit: TextUnit };
  limitCut: { limit: number; unit: TextUnit };
}

/**
 * Every new key goes here. One more in `MessageParams` would break each user's `Translation`, and
 * each `Record<keyof MessageParams, …>`.
 */
export interface AddedMessageParams {
  // Of files. A `name` is the file's, cut short, and sizes are in bytes.
  fileRequired: Params;
  fileType: { name: string; accept: readonly string[] };
  fileSize: { name: string; size: number; max: number };
  fileEmpty: { name: string };
  fileNotSent: { name: string };
  fileFolder: { name: string };
  fileDuplicate: { name: string };
  fileExtra: { name: string; max: number };
  /** How many more were refused than are named. */
  filesRefused: { count: number };
  minFiles: { min: number };
  maxFiles: { max: number };
  fileAgain: Params;
  fileLabel: Params;
  filePrompt: Params;
  filesPrompt: Params;
  /** What an empty field shows while it is read-only. */
  noFile: Params;
  fileAdded: { name: string };
  filesAdded: { count: number };
  fileRemoved: { name: string };
  removeFileButton: { name: string };
  keepFile: Params;
  /** Stands for the name of a stored file that has none. */
  storedFile: Params;

  integerLabel: Params;
  maxDigits: { max: number };
  undecodable: Params;
  tagAdd: { text: string };
  tagRemove: { text: string };
  /** For these four, `text` lists the names. */
  tagsAdded: { text: string };
  tagsRemoved: { text: string };
  tagsHeld: { text: string };
  tagsChosen: { text: string };
  tagsFull: Params;
  tagNotAdded: Params;
  tagsPlaceholder: Params;
}

/** Every text that the library shows or announces. */
export interface AllMessageParams extends MessageParams, AddedMessageParams {}
