import { createValidated } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { Field } from '@fieldwright/react';
import { useState } from 'react';
import './kit.css';

export function OwnInput() {
  const [phone] = useState(() => createValidated(f.phoneUs()));
  return (
    <Field.Root field={phone} className="kit-field">
      <Field.Label>Phone</Field.Label>
      <Field.Input render={<input className="kit-control" />} />
      <Field.Error render={<p />} />
    </Field.Root>
  );
}
