import { field, validateText } from '@fieldwright/core';

validateText('1.047,25', field({ type: 'currency', currency: 'EUR' }), { locale: 'de-DE' });
// { isValid: true, value: '1047.25', issues: [], warnings: [] }
