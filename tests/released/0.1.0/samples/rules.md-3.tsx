import { minLength } from '@fieldwright/core';
import { CustomTextField } from '@fieldwright/react';

async function isFree(name: string, { signal }: { signal: AbortSignal }) {
  const response = await fetch(`/names/${encodeURIComponent(name)}`, { signal });
  if (response.status >= 500) throw new Error(response.statusText);
  return response.status === 404 || 'That name is taken';
}

export const username = (
  <CustomTextField viewModel={{ label: 'Username', rules: minLength(3), asyncRules: isFree }} />
);
