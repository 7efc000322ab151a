import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { CustomTextField, FieldwrightProvider } from 'fieldwright';
import { createValidated, field } from 'fieldwright/core';
import 'fieldwright/styles.css';
import { expect, test } from 'vitest';
import { own } from './translation.ts';

test('the entries of the package that a git URL installs work together', async () => {
  const phone = createValidated(field({ type: 'phoneUs' }));
  render(
    <FieldwrightProvider {...own}>
      <CustomTextField field={phone} />
    </FieldwrightProvider>,
  );
  await userEvent.type(screen.getByLabelText('«phoneUsLabel»'), '2025550143');
  expect(phone.getSnapshot()).toMatchObject({ text: '(202) 555-0143', isValid: true });
});
