import { isEmail, validate } from '@fieldwright/core';
import { de } from '@fieldwright/core/locales/de';
import { CustomTextField, FieldwrightProvider } from '@fieldwright/react';

validate('kim@', [isEmail], de);

export const app = (
  <FieldwrightProvider {...de} locale="de-CH">
    <CustomTextField viewModel={{ type: 'email' }} />
  </FieldwrightProvider>
);
