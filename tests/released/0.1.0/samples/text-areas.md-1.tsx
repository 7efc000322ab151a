import { TextArea } from '@fieldwright/react';

export const bio = (
  <TextArea
    name="bio"
    viewModel={{ label: 'Bio', placeholder: 'A line or two', limit: 200, maxRows: 6 }}
  />
);
