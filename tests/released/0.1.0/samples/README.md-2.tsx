import { isEmail, lowercased, trimmed } from '@fieldwright/core';
import { useValidated } from '@fieldwright/react';

export function Email() {
  const email = useValidated({ name: 'email', rules: isEmail, formatters: [trimmed, lowercased] });
  return (
    <>
      <input aria-label="Email" {...email.inputProps} />
      <p {...email.errorProps}>{email.error}</p>
    </>
  );
}
