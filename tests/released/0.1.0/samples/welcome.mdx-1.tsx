import { CustomTextField, FieldType } from '@fieldwright/react';
import '@fieldwright/react/styles.css';

export const email = (
  <CustomTextField required name="email" viewModel={{ type: FieldType.Email, label: 'Email' }} />
);
