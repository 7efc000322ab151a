import type { LocaleOptions } from '@fieldwright/core';
import { translate } from '@fieldwright/core/internal';
import type { FieldTypeLook } from './use-field-type.ts';

/** A type's placeholder in a language, or else its mask's format. */
export function placeholderOf(
  { preset, format }: Pick<FieldTypeLook, 'preset' | 'format'>,
  language: LocaleOptions | undefined,
): string {
  // The plain type's words, in any language, give way to a mask's format.
  const key = `${preset.name === 'text' && format ? 'mask' : preset.name}Placeholder`;
  return translate(key, preset.placeholder ?? format ?? '', { format }, language);
}
