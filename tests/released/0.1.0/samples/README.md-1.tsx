import { CustomTextField } from '@fieldwright/react';
import '@fieldwright/react/styles.css';

export const SignUp = () => (
  <form method="post" style={{ display: 'grid', gap: 16 }}>
    <CustomTextField required name="email" viewModel={{ type: 'email', label: 'Email' }} />
    <CustomTextField required name="phone" viewModel={{ type: 'phoneUs', label: 'Phone' }} />
    <button>Sign up</button>
  </form>
);
