import { field, group, minLength, passwordPair } from '@fieldwright/core';
import { CustomTextField, ErrorSummary, Form, SubmitButton, useForm } from '@fieldwright/react';

const signup = group({
  email: field({ type: 'email' }),
  password: passwordPair({ rules: [minLength(12)] }),
});

export function SignUp() {
  const form = useForm(signup, { onSubmit: ({ email, password }) => console.log(email, password) });
  const { email, password } = form.fields;
  return (
    <Form form={form}>
      <ErrorSummary />
      <CustomTextField field={email} viewModel={{ label: 'Email' }} />
      <CustomTextField field={password.fields.password} viewModel={{ label: 'Password' }} />
      <CustomTextField field={password.fields.confirmation} viewModel={{ label: 'Again' }} />
      <SubmitButton>Sign up</SubmitButton>
    </Form>
  );
}
