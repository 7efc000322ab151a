// What @fieldwright/react needs of core beyond the public API. It may change in any release,
// which is why that package asks for the exact same version of this one.
export { toTraitProps } from './fields/traits.ts';
export { applyEdit, withCaret } from './masks/edit.ts';
export type { EditSteps, Refusal, TextState } from './masks/edit.ts';
export { findChange, type Change } from './masks/find-change.ts';
export { limitEdit, resolveLimit } from './masks/limit.ts';
export {
  isOverruled,
  textOf,
  type LeftText,
  type Lookup,
  type StoreSpec,
} from './state/field-state.ts';
export { readQuietly } from './fields/given-value.ts';
export { fieldOfType } from './fields/field-of-type.ts';
export type { AnyField } from './fields/field.ts';
export { seal } from './validation/codec.ts';
export { itemsAt, reviewOffer } from './state/offer.ts';
export type { Offer } from './state/offer-state.ts';
export type { Engine } from './state/engine.ts';
export { engineOf, type HoldsText } from './state/validated.ts';
export { checkChoice, checkCount } from './support/check-option.ts';
export { isSame } from './support/is-same.ts';
export { translate } from './support/messages.ts';
export { isText, propertyOf, toList } from './support/values.ts';
export { describeCount } from './text/describe-count.ts';
export { isPresenceRule } from './rules/presence.ts';
export { listRules } from './validation/list-rules.ts';
export { toSpec, type RequiredSpec, type Rules, type TypedSpec } from './validation/spec.ts';
export { CONVENTIONS_NAME, LOCALE_NAME, writeConventions } from './forms/post-conventions.ts';
export { buildForm } from './state/form/create-form.ts';
export { formEngineOf, type FormEngine } from './state/form/form-engine.ts';
export { visitAll } from './state/form/node.ts';
export { UNKNOWN, type Press } from './state/form/form-host.ts';
export { findChoices, findPosting, postingOf } from './fields/field-internals.ts';
export { entryKey, tidyEntry } from './fields/own-entries.ts';
export type { ChoiceInternals, Choices } from './fields/field-internals.ts';
export { NOT_CHOSEN } from './fields/choosing.ts';
export { readItems } from './fields/items.ts';
export { findConventions, findDays } from './masks/mask.ts';
export { foldForSearch, searchNames } from './text/search.ts';
export { keepTextDraft } from './state/text-draft.ts';
export { isRuns, sliceRuns, STYLES, tidyRuns } from './text/runs.ts';
export { lastCharacter } from './text/cut-text.ts';
export { CAUSES } from './support/causes.ts';
export { toLocale } from './support/locale.ts';
export { setPageConventions } from './support/page-conventions.ts';
export { numberStyleOf, parseConventions } from './reading/conventions.ts';
export { withLineFeeds } from './text/line-breaks.ts';
export { numberToText, withoutNoise } from './text/number-text.ts';
export { showBreaks } from './text/plain.ts';
export { isSafeHref } from './text/safe-href.ts';
export { offerErrorFocus, type ErrorHolder } from './state/error-focus.ts';
export { admitFiles, type Admission, type FileOffer } from './files/admit-files.ts';
export { cleanName, nameInMessage } from './files/file-name.ts';
export { filesOf, storedOf, toKeptEntry, withDetails } from './files/file-value.ts';
export { fileLimitsOf } from './files/file.ts';
export { formatSize } from './support/file-words.ts';
export { isFile } from './support/is-file.ts';
export { formatNumber } from './support/intl.ts';
