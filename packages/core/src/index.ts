export { checkbox, type CheckboxField, type CheckboxOptions } from './fields/checkbox.ts';
export { checkGroup, type Checked, type CheckGroupOptions } from './fields/check-group.ts';
export { choice, type ChoiceBasics, type ChoiceOptions } from './fields/choice.ts';
export { choices, type ChoicesOptions } from './fields/choices.ts';
export type { ChoiceField } from './fields/choosing.ts';
export { custom, type CustomField, type CustomOptions } from './fields/custom.ts';
export type { IdOf, ItemId, ItemOptions } from './fields/items.ts';
export {
  file,
  type FileDeclaration,
  type FileInput,
  type FileOptions,
  type FileValue,
} from './files/file.ts';
export type { KeptFile, StoredFile } from './files/file-value.ts';
export { richText, type RichTextField, type RichTextOptions } from './fields/rich-text.ts';
export { FieldType } from './fields/field-type.ts';
export { field, type FieldOptions } from './fields/field-of-type.ts';
export type { Field, FieldSpec, ShowErrors } from './fields/field.ts';
export type { TypedField } from './fields/typed-field.ts';
export type { ValueCodec } from './fields/codecs/own-codec.ts';
export type { FieldPreset, TypeOptions } from './fields/preset.ts';
export type { KeyboardTraits, TraitProps } from './fields/traits.ts';

export { capitalized, lowercased, uppercased } from './formatters/case.ts';
export { clamped, type NumericFormatter } from './formatters/clamped.ts';
export { limitedTo, trimmedOf } from './formatters/cut.ts';
export { format, type Formatter } from './formatters/format.ts';
export { digitsOnly, invisiblesRemoved, normalized } from './formatters/unicode.ts';
export { trimmed, whitespaceCollapsed, whitespaceRemoved } from './formatters/whitespace.ts';

export type {
  ChangedValues,
  Changes,
  Declaration,
  DeclarationAt,
  DeriveOptions,
  FieldName,
  Group,
  Infer,
  List,
  Members,
  PartialValues,
  ValidPart,
  Values,
  Cases,
  PipeOptions,
  Variant,
  VariantOptions,
} from './forms/declaration.ts';
export { FormError, type FormErrors, type FormResult } from './forms/form-result.ts';
export { toFormState, type FormState } from './forms/form-state.ts';
export { group } from './forms/group.ts';
export type { Limits } from './forms/limits.ts';
export { list, type ListOptions } from './forms/list.ts';
export { passwordPair, type PasswordPair } from './forms/password-pair.ts';
export type { ParseFormOptions } from './forms/read-input.ts';
export { validateField } from './forms/validate-field.ts';
export {
  parseForm,
  validateForm,
  validateFormAsync,
  type ValidateFormOptions,
} from './forms/validate-form.ts';
export { variant } from './forms/variant.ts';

export { dateMask, type DateOptions } from './masks/date.ts';
export { defineMask, type MaskDefinition } from './masks/define-mask.ts';
export type { EditOutcome, Proposal, Refusal, TextState } from './masks/edit.ts';
export { filterMask, type FilterOptions } from './masks/filter.ts';
export type { Limit, LimitOptions, Overflow } from './masks/limit.ts';
export type { Mask, MaskSymbol } from './masks/mask.ts';
export { moneyMask, numberMask, type MoneyOptions, type NumberOptions } from './masks/number.ts';
export { patternMask, type Pattern, type PatternOptions } from './masks/pattern.ts';

export type { Conventions } from './reading/conventions.ts';

export { cardBrand, type CardBrand } from './rules/card-brand.ts';
export { isCardExpiry, isCardExpiryWith, isCreditCard, isCvc } from './rules/cards.ts';
export {
  containsCharacters,
  containsDigit,
  containsLetter,
  containsLowercase,
  containsSymbol,
  containsUppercase,
  isAlpha,
  isAlphanumeric,
  onlyCharacters,
  type CountRange,
} from './rules/classes.ts';
export { isHexColor, isISBN } from './rules/codes.ts';
export { exactCount, maxCount, minCount, type Collection } from './rules/collections.ts';
export { isDate, minAge, onOrAfter, onOrBefore } from './rules/dates.ts';
export { isEmail } from './rules/email.ts';
export { equalTo, notEqualTo, oneOf } from './rules/equality.ts';
export { isIban } from './rules/iban.ts';
export { maxLength, minLength, ofLength } from './rules/length.ts';
export { isFullName, isName } from './rules/names.ts';
export { isCep, isCpf, isSsn, isStateUs, isZipCode } from './rules/national.ts';
export { isIPv4, isURL, isURLWith, type URLOptions } from './rules/network.ts';
export {
  atLeast,
  atMost,
  between,
  greaterThan,
  isDecimal,
  isInteger,
  isNumber,
  smallerThan,
} from './rules/order.ts';
export { isPhone, isPhoneBr, isPhoneUs } from './rules/phones.ts';
export { isFalse, isTrue, notEmpty } from './rules/presence.ts';
export { defineRule, warning, withMessage } from './rules/rule.ts';
export type { AsyncRule, Rule, RuleOptions, RuleTraits } from './rules/rule.ts';
export { suggestEmail } from './rules/suggest-email.ts';
export {
  contains,
  containsMatch,
  endsWith,
  equalsIgnoringCase,
  matches,
  startsWith,
  type CaseOptions,
} from './rules/text.ts';

export { createValidated } from './state/create-validated.ts';
export type { ChangeCause, Snapshot } from './state/field-state.ts';
export { createForm } from './state/form/create-form.ts';
export type { DraftOptions, DraftStorage } from './state/form/draft.ts';
export type {
  AfterSubmit,
  AutosaveOptions,
  AutosaveState,
  BranchSnapshot,
  BranchStore,
  FormDeclaration,
  FormOptions,
  FormSnapshot,
  FormStore,
  GroupStore,
  ListSnapshot,
  ListStore,
  Placed,
  StoreOf,
  StoresOf,
  VariantStore,
} from './state/form/form-store.ts';
export type { OuterErrors, ServerErrors, SubmitDetails } from './state/form/submit-handler.ts';
export type { ValidateOptions } from './state/error-focus.ts';
export type { Validated } from './state/validated.ts';

export type {
  Cause,
  MessageParams,
  Params,
  RefusalReason,
  SetName,
  SetParams,
  TextUnit,
} from './support/message-params.ts';
export type { LocaleOptions, Message, Messages, Translation } from './support/messages.ts';

export type { Clock, ClockOptions } from './text/calendar-date.ts';
export { CharacterSet, type NamedSet } from './text/character-set.ts';
export { countText } from './text/count-text.ts';
export { toHtml, toText, type Run } from './text/runs.ts';
export type { Numeric } from './text/decimal.ts';

export { and, not, or } from './validation/logic.ts';
export type { InvalidResult, Issue, Result, ValidResult } from './validation/result.ts';
export { rulesFor } from './validation/rules-for.ts';
export { schemaRule } from './validation/schema-rule.ts';
export type { Spec, Strategy } from './validation/spec.ts';
export { standardSchema } from './validation/standard-schema.ts';
export { validate, validateAsync, type AsyncOptions } from './validation/validate.ts';
export { validateText, validateTextAsync } from './validation/validate-text.ts';
