import type { FormStore } from '@fieldwright/core';
import { CustomTextField, useList } from '@fieldwright/react';
import type { product } from './product.ts';

export function ProductFields({ form: { fields } }: { form: FormStore<typeof product> }) {
  const { rows, add } = useList(fields.parts);
  return (
    <>
      <CustomTextField field={fields.title} viewModel={{ label: 'Title' }} />
      <CustomTextField field={fields.price} viewModel={{ label: 'Price' }} />
      {rows.map(({ key, fields: { name, quantity } }, index) => (
        <div key={key}>
          <CustomTextField field={name} viewModel={{ label: `Part ${index + 1}` }} />
          <CustomTextField field={quantity} viewModel={{ label: `Quantity ${index + 1}` }} />
        </div>
      ))}
      <button type="button" onClick={() => add()}>
        Add a part
      </button>
    </>
  );
}
