import { Form, useForm, useWatch } from '@fieldwright/react';
import { useLoaderData } from 'react-router';
import { saveProduct } from './api.ts';
import { ProductFields } from './product-fields.tsx';
import { product } from './product.ts';
import type { loader } from './route.ts';

const STATUS = {
  idle: '',
  waiting: 'Saving…',
  saving: 'Saving…',
  saved: 'Saved',
  invalid: 'Some changes need a fix',
  failed: 'Could not save',
};

export function QuickEdit() {
  const record = useLoaderData<typeof loader>();
  const form = useForm(product, {
    key: record.id,
    initialValues: record,
    autosave: { onSave: (changes) => saveProduct(record.id, changes) },
  });
  const status = useWatch(form, ({ autosave }) => autosave.status);

  return (
    <Form form={form}>
      <ProductFields form={form} />
      <output>{STATUS[status]}</output>
      {status === 'failed' && (
        <button type="button" onClick={() => void form.saveNow()}>
          Retry
        </button>
      )}
    </Form>
  );
}
