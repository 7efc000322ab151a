import { minLength } from '@fieldwright/core';
import { CustomTextField } from '@fieldwright/react';

export const handle = (
  <CustomTextField
    required
    name="handle"
    viewModel={{ label: 'Handle', rules: minLength(3), limit: 15, leadingView: { text: '@' } }}
    onValueChange={(value, { isValid }) => console.log(value, isValid)}
  />
);
