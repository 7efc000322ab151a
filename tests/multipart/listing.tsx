import { choices, custom, file, group, variant } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import {
  CheckboxGroup,
  CustomTextField,
  FileField,
  Form,
  RadioGroup,
  SubmitButton,
  useControl,
  useForm,
} from '@fieldwright/react';
import { useState } from 'react';
import { z } from 'zod';

export const listing = group({
  title: f.text(),
  stock: f.integer({ min: 0 }),
  price: f.currency({ currency: 'EUR', valueAs: 'minorUnits' }),
  tags: choices({ items: ['new', 'sale', 'rare'] }),
  ages: custom({ initialValue: [0, 3], schema: z.tuple([z.number(), z.number()]) }),
  size: group({ width: f.integer(), depth: f.integer() }).pipe(
    z
      .object({ width: z.number(), depth: z.number() })
      .transform((sides) => ({ ...sides, area: sides.width * sides.depth })),
  ),
  delivery: variant('method', {
    post: group({ grams: f.integer(), label: file() }),
    pickup: group({}),
  }),
  manual: file({ accept: '.pdf', maxSize: 1000, strategy: 'optional' }),
  cover: file({ stored: true, strategy: 'optional' }),
  gallery: file({ stored: true, multiple: true, strategy: 'optional' }),
});

const stored = (id) => ({ id, name: `${id}.pdf`, url: `/files/${id}`, size: 1200 });

const RECORD = { delivery: { method: 'post' }, cover: stored(1), gallery: [stored(2), stored(3)] };

/** It has a name of its own, so that it posts without JavaScript too. */
function Ages({ field }) {
  const { value, setValue, controlProps } = useControl(field);
  return (
    <select
      {...controlProps}
      aria-label="ages"
      name={field.name}
      value={JSON.stringify(value)}
      onChange={({ target }) => setValue(JSON.parse(target.value))}
    >
      <option value="[0,3]">Toddlers</option>
      <option value="[4,9]">Children</option>
    </select>
  );
}

const labelled = (field) => ({ field, viewModel: { label: field.name } });

export function Listing({ state, onSubmit }) {
  const form = useForm(listing, { initialValues: RECORD, state, onSubmit });
  const { title, stock, price, tags, ages, size, delivery, manual, cover, gallery } = form.fields;
  const { grams, label } = delivery.cases.post.fields;
  const [showsFiles, setShowsFiles] = useState(true);
  return (
    <Form form={form} action="/">
      {[title, stock, price, size.fields.width, size.fields.depth, grams].map((each) => (
        <CustomTextField key={each.key} {...labelled(each)} />
      ))}
      <CheckboxGroup {...labelled(tags)} />
      <Ages field={ages} />
      <RadioGroup {...labelled(delivery.fields.method)} />
      {showsFiles &&
        [label, manual, cover, gallery].map((each) => (
          <FileField key={each.key} {...labelled(each)} />
        ))}
      <button type="button" onClick={() => setShowsFiles(false)}>
        Next step
      </button>
      <SubmitButton>Send</SubmitButton>
    </Form>
  );
}
