import { DateField } from '@fieldwright/react/pickers';

// It shows 06/12/2017.
export const arrival = (
  <DateField viewModel={{ displayFormat: 'dd/MM/yyyy', initialValue: '2017-12-06' }} />
);
