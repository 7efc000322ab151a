import { field, validateText } from '@fieldwright/core';
import { phoneType } from '@fieldwright/core/phone';

validateText('020 7946 0123', field({ type: phoneType({ country: 'GB' }) })).value; // '+442079460123'
