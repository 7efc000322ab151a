import { minLength, validate } from '@fieldwright/core';

validate('a', {
  rules: minLength(8),
  messages: { minLength: ({ min }) => `${min} or more, please` },
});
