// Shows that a paste into each type of field, and a server's reading of the same text, take linear time.
import type { Declaration, Field } from '@fieldwright/core';
import { reportGrowth } from './growth.ts';

const { checkbox, checkGroup, choice, field, FieldType, group, richText, validateForm } =
  await import('@fieldwright/core');
const { phoneType } = await import('@fieldwright/core/phone');

const items = ['a', 'b'];

const TEXT_FIELDS: Record<string, Field> = {
  ...Object.fromEntries(Object.values(FieldType).map((type) => [type, field({ type })])),
  worldPhone: field({ type: phoneType({ country: 'GB' }) }),
};

const OTHER_FIELDS: Record<string, Declaration> = {
  checkbox: checkbox(),
  choice: choice({ items }),
  columns: choice({ columns: [items, items] }),
  checkGroup: checkGroup({ items }),
};

/** Not a `FormData`, which would spend the time on mending lone surrogates. */
const postOf = (text: string) => ({
  getAll: () => [],
  forEach: (visit: (entry: string, name: string) => void) => visit(text, 'entry'),
});

function reading(entry: Declaration) {
  const form = group({ entry });
  return (text: string) => validateForm(form, postOf(text));
}

const caretAfter = (text: string) => ({ text, start: text.length, end: text.length });

const steps: Record<string, (text: string) => unknown> = {};
for (const [name, spec] of Object.entries(TEXT_FIELDS)) {
  const { mask } = spec;
  // With no mask, a paste is left as it is.
  if (mask) steps[`paste into ${name}`] = (text) => mask.edit(caretAfter(''), caretAfter(text));
  steps[`read as ${name}`] = reading(spec);
}
for (const [name, spec] of Object.entries(OTHER_FIELDS)) steps[`read as ${name}`] = reading(spec);
const readRuns = reading(richText());
steps['read as richText'] = (text) => readRuns(JSON.stringify([{ text, bold: true }]));

reportGrowth(steps);
