// Only type-checked: what one module format declares is used with the other, in both directions.
import * as core from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import * as locale from '@fieldwright/core/locales/de';
import * as phone from '@fieldwright/core/phone';
import * as schema from '@fieldwright/core/schema';
import * as react from '@fieldwright/react';
import * as editor from '@fieldwright/react/editor';
import * as pickers from '@fieldwright/react/pickers';
import * as required from './required.cjs';

const imported = { core, f, locale, phone, schema, react, editor, pickers };

export const asImported: typeof imported = required;
export const asRequired: Pick<typeof required, keyof typeof imported> = imported;

interface Order {
  email: string;
  terms: boolean;
  lines: { price: string }[];
}

export function useRequiredDeclaration(onSubmit: (order: Order) => void) {
  const order = required.core.group({
    email: required.f.email({ rules: [core.maxLength(80)] }),
    terms: required.core.checkbox(),
    lines: required.core.list(core.group({ price: f.currency() })),
  });
  const form = react.useForm(order, { onSubmit });
  // @ts-expect-error The members' types cross over too, and don't fall back to `any`.
  react.useValidated(form.fields.email).setValue(1);
  return core.parseForm(order, {}) satisfies Order;
}

export function useImportedDeclaration(onSubmit: (order: Order) => void) {
  const order = core.group({
    email: f.email({ rules: [required.core.maxLength(80)] }),
    terms: core.checkbox(),
    lines: core.list(required.core.group({ price: required.f.currency() })),
  });
  const form = required.react.useForm(order, { onSubmit });
  // @ts-expect-error As above.
  required.react.useValidated(form.fields.email).setValue(1);
  return required.core.parseForm(order, {}) satisfies Order;
}
