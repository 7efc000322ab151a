import { createValidated, field } from '@fieldwright/core';
import { useInput, useWatch } from '@fieldwright/react';
import { useState } from 'react';

export function Email() {
  const [email] = useState(() => createValidated(field({ type: 'email' })));
  const { inputProps } = useInput(email);
  const isValid = useWatch(email, (snapshot) => snapshot.isValid);
  return <input aria-label="Email" data-ready={isValid} {...inputProps} />;
}
