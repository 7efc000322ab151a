import type { StoreOf } from '@fieldwright/core';
import { CustomTextField, useList, useWatch } from '@fieldwright/react';
import type { ReactNode } from 'react';
import type { product } from './product.ts';

type Fields = StoreOf<typeof product>['fields'];

// A component of its own, so that typing a cost renders the total and no row.
export function TotalCost({ field }: { field: Fields['totalCost'] }) {
  const total = useWatch(field, ({ text }) => text);
  return (
    <p className="total">
      Total cost <strong>{total ? `$${total}` : '–'}</strong>
    </p>
  );
}

export function Parts({ list, children }: { list: Fields['parts']; children: ReactNode }) {
  const { rows, add, remove, error, errorProps } = useList(list, { focusNew: true });
  return (
    <fieldset className="parts">
      <legend>In the box</legend>
      <div className="part headings" aria-hidden>
        <span>Part</span>
        <span>Quantity</span>
        <span>Cost</span>
      </div>
      {rows.map(({ key, fields }, index) => (
        <div key={key} className="part">
          <CustomTextField
            field={fields.name}
            aria-label={`Part ${index + 1}`}
            viewModel={{ placeholder: 'Name' }}
          />
          <CustomTextField field={fields.quantity} aria-label={`Quantity ${index + 1}`} />
          <CustomTextField field={fields.cost} aria-label={`Cost ${index + 1}`} />
          <button
            type="button"
            aria-label={`Remove part ${index + 1}`}
            onClick={() => remove(index)}
          >
            ×
          </button>
        </div>
      ))}
      <footer>
        <div className="check">
          <button type="button" onClick={() => add({ quantity: 1 })}>
            Add a part
          </button>
          <p {...errorProps}>{error}</p>
        </div>
        {children}
      </footer>
    </fieldset>
  );
}
