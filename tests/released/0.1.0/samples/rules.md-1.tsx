import { defineRule, minLength, validate, withMessage } from '@fieldwright/core';

const isSocialSecurityNumber = defineRule(
  'isSocialSecurityNumber',
  (text) => /^\d{3}-\d{2}-\d{4}$/.test(text),
  { message: 'Enter the number like 123-45-6789' },
);

validate('123', [
  isSocialSecurityNumber,
  (text) => !text.startsWith('9') || 'Check the first digit',
]);
validate('abc', [withMessage(minLength(8), 'A bit longer, please')]);
