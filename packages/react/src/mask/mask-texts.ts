import type { LocaleOptions, Refusal, RefusalReason } from '@fieldwright/core';
import { CAUSES, translate } from '@fieldwright/core/internal';

const REASONS: Record<RefusalReason, string> = {
  digit: 'only digits fit here',
  letter: 'only letters fit here',
  character: 'some characters are not allowed',
  format: 'the format is not right',
  full: 'there is no room for more',
  decimals: 'no more decimals fit',
  negative: 'it cannot be negative',
};

export function describeMaskRefusal(refusal: Refusal, language: LocaleOptions | undefined): string {
  const { isPartial, reason, cause } = refusal;
  const why = cause ? CAUSES[cause] : REASONS[reason as RefusalReason];
  return translate(
    isPartial ? 'maskCut' : 'maskRefused',
    `${isPartial ? 'Only part was added' : 'Not added'}: ${why}`,
    { reason, ...(cause && { cause }) },
    language,
  );
}
