import { isEmail, lowercased, notEmpty, trimmed, validate } from '@fieldwright/core';

validate(' Kim@Example.org ', { rules: [notEmpty, isEmail], formatters: [trimmed, lowercased] });
// { isValid: true, value: 'kim@example.org', issues: [], warnings: [] }

validate('kim@', [isEmail]); // an array is short for { rules }
// { isValid: false, issues: [{ code: 'isEmail', message, params, path }], warnings: [] }
