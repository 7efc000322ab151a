import { file, group, type StoredFile } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { expectTypeOf } from 'vitest';
import { FileField, useControl, useForm } from '../index.ts';

const product = group({
  title: f.text(),
  manual: file({ strategy: 'optional' }),
  photos: file({ multiple: true, stored: true }),
});

export function Product() {
  const { title, manual, photos } = useForm(product).fields;
  expectTypeOf(useControl(manual).value).toEqualTypeOf<File | null>();
  return (
    <>
      <FileField
        field={manual}
        onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<File | null>()}
      />
      <FileField
        field={photos}
        viewModel={{ label: 'Photos' }}
        onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<(File | StoredFile)[]>()}
      />
      <FileField onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<File | null>()} />
      <FileField
        viewModel={{ multiple: true }}
        onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<File[]>()}
      />
      <FileField
        viewModel={{ stored: true }}
        defaultValue={{ id: 7, name: 'a.png' }}
        onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<File | StoredFile | null>()}
      />
      {/* @ts-expect-error -- it is no file field */}
      <FileField field={title} />
      {/* @ts-expect-error -- the server must know it too, so it belongs to the declaration */}
      <FileField field={manual} accept="image/*" />
    </>
  );
}
