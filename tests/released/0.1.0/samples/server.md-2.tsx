import { field, group, toFormState, validateForm, type FormState } from '@fieldwright/core';
import { CustomTextField, Form, SubmitButton, useForm } from '@fieldwright/react';
import { useActionState } from 'react';

const signup = group({ email: field({ type: 'email' }) });

// In a framework, this is a server action in a file of its own.
async function signUp(_last: FormState | null, data: FormData) {
  const result = validateForm(signup, data);
  const isTaken = result.value?.email === 'kim@example.org';
  return toFormState(result, { email: isTaken ? 'This address is taken' : undefined });
}

export function SignUp() {
  const [state, action] = useActionState(signUp, null);
  const form = useForm(signup, { state });
  return (
    <Form form={form} action={action}>
      <CustomTextField field={form.fields.email} />
      <SubmitButton>Sign up</SubmitButton>
    </Form>
  );
}
