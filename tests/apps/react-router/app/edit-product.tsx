import { Form, SubmitButton, useForm, useWatch } from '@fieldwright/react';
import { useBeforeUnload, useBlocker, useLoaderData } from 'react-router';
import { ProductFields } from './product-fields.tsx';
import { product } from './product.ts';
import { useSave, type loader } from './route.ts';

export function EditProduct() {
  const record = useLoaderData<typeof loader>();
  const save = useSave(record.id);
  const form = useForm(product, {
    key: record.id,
    initialValues: record,
    afterSubmit: 'rebase',
    onSubmit: (_value, { changes, submitter }) =>
      save(submitter?.value === 'publish' ? { ...changes, isPublished: true } : changes),
  });

  const isDirty = useWatch(form, (snapshot) => snapshot.isDirty);
  const blocker = useBlocker(isDirty);
  useBeforeUnload((event) => isDirty && event.preventDefault());

  return (
    <Form form={form}>
      <h1>{record.isPublished ? record.title : `${record.title} (draft)`}</h1>
      <ProductFields form={form} />
      <SubmitButton>Save</SubmitButton>
      <SubmitButton value="publish">Publish</SubmitButton>
      <output>{isDirty ? 'Unsaved changes' : 'Saved'}</output>
      {blocker.state === 'blocked' && (
        <p role="alert">
          Leave without saving?
          <button type="button" onClick={() => blocker.reset()}>
            Stay
          </button>
          <button type="button" onClick={() => blocker.proceed()}>
            Leave
          </button>
        </p>
      )}
    </Form>
  );
}
