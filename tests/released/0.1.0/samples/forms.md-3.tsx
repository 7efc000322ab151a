import { field, group, list } from '@fieldwright/core';
import { CustomTextField, Form, useForm, useList } from '@fieldwright/react';

const contact = group({ phones: list(field({ type: 'phoneUs' }), { min: 1, max: 3 }) });

export function Phones() {
  const form = useForm(contact);
  const { rows, add, canAdd, error, errorProps } = useList(form.fields.phones);
  return (
    <Form form={form}>
      {rows.map((row) => (
        <CustomTextField key={row.key} field={row} />
      ))}
      <button type="button" disabled={!canAdd} onClick={() => add()}>
        Add
      </button>
      <p {...errorProps}>{error}</p>
    </Form>
  );
}
