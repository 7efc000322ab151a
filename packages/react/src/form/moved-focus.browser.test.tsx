import { choice, group } from '@fieldwright/core';
import { Select } from '@fieldwright/react';
import { expect, it } from 'vitest';
import { mountForm } from '../../../../tests/support/form-page.tsx';

it('leaves focus on the next column, if it gets there before the next frame', async () => {
  const declaration = group({ when: choice({ columns: [['June'], ['Late']] }) });
  const { form } = mountForm(declaration, {}, ({ when }) => <Select field={when} />);
  void form.submit();
  const [first, second] = document.querySelectorAll('select');
  expect(document.activeElement).toBe(first);
  second.focus();
  await new Promise((resolve) => requestAnimationFrame(resolve));
  expect(document.activeElement).toBe(second);
});
