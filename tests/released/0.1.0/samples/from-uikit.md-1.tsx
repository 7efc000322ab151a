import { CustomTextField, FieldType } from '@fieldwright/react';

export const email = (
  <CustomTextField
    onFocusStateChange={(state) => console.log(state)}
    viewModel={{
      type: FieldType.Email,
      label: 'Email',
      borderStyle: 'bezel',
      clearButton: 'whileEditing',
      enablesReturnKeyAutomatically: true,
      returnAction: 'dismiss',
    }}
  />
);
