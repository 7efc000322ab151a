import { checkbox, choice, createValidated, group } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { expectTypeOf } from 'vitest';
import { CustomTextField, Field, useControl, useForm, useInput, useValidated } from '../index.ts';

const product = group({ stock: f.integer(), size: choice({ items: [1, 2] }), isNew: checkbox() });

export function Product() {
  const { fields } = useForm(product);
  const control = useControl(fields.stock);
  expectTypeOf(control.value).toEqualTypeOf<number | null>();
  control.setValue(3);

  const price = useValidated(f.currency({ valueAs: 'minorUnits' }));
  expectTypeOf(price.value).toEqualTypeOf<number | null>();
  expectTypeOf(price.result.value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValidated(fields.stock).value).toEqualTypeOf<number | null>();

  return (
    <>
      <input {...price.inputProps} />
      <input {...useInput(createValidated(f.integer())).inputProps} />
      <CustomTextField field={price} />
      <CustomTextField field={fields.stock} />
      <Field.Root field={fields.stock} />
      <CustomTextField
        viewModel={{ type: 'currency', valueAs: 'minorUnits' }}
        value={1990}
        onValueChange={(exact) => expectTypeOf(exact).toEqualTypeOf<string>()}
      />
      <CustomTextField viewModel={{ valueAs: { decode: Number, encode: String } }} />
      {/* @ts-expect-error A choice among numbers has no text. */}
      <CustomTextField field={fields.size} />
    </>
  );
}
