import { createValidated, defineRule } from '@fieldwright/core';
import { RuleChecklist } from '@fieldwright/react';
import { expect, it, onTestFinished } from 'vitest';
import { mount } from '../../../../tests/support/browser.tsx';
import { translatePage } from '../../../../tests/support/translate.ts';

const fieldWith = (message) =>
  createValidated({ rules: [defineRule('long', (text) => text.length > 2, { message })] });

it('follows its field on a translated page', async () => {
  const field = fieldWith('Three letters');
  const { container, render } = mount(<RuleChecklist field={field} />);
  onTestFinished(translatePage());
  field.setValue('abc');
  await expect.poll(() => container.textContent).toBe('Done: Three letters');
  render(<RuleChecklist field={fieldWith('More than two')} />);
  await expect.poll(() => container.textContent).toBe('Not yet: More than two');
});
