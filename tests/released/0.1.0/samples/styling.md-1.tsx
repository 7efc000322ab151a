import { CustomTextField } from '@fieldwright/react';

export const email = (
  <CustomTextField
    className="box:bg-white data-invalid:box:bg-red-50 data-[focus-state=active]:box:shadow-lg **:data-[part=label]:uppercase"
    viewModel={{ type: 'email', label: 'Email' }}
  />
);
