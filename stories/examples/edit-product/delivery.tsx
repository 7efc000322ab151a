import type { StoreOf } from '@fieldwright/core';
import { CustomTextField, RadioGroup, Select, When } from '@fieldwright/react';
import type { product } from './product.ts';

const METHODS = { shipping: 'Shipped to the buyer', pickup: 'Picked up at a shop' };

export function Delivery({ store }: { store: StoreOf<typeof product>['fields']['delivery'] }) {
  const { shipping, pickup } = store.cases;
  return (
    <fieldset>
      <legend>Delivery</legend>
      <RadioGroup
        field={store.fields.method}
        aria-label="Method"
        viewModel={{ getName: (method) => METHODS[method] }}
      />
      <When field={shipping}>
        <div className="pair">
          <CustomTextField field={shipping.fields.weight} viewModel={{ label: 'Weight in kg' }} />
          <CustomTextField field={shipping.fields.postage} viewModel={{ label: 'Postage' }} />
        </div>
      </When>
      <When field={pickup}>
        <Select field={pickup.fields.shop} viewModel={{ label: 'Shop' }} />
      </When>
    </fieldset>
  );
}
