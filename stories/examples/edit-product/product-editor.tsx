import type { DraftStorage } from '@fieldwright/core';
import { CustomTextField, FileField, Form, TextArea, useForm } from '@fieldwright/react';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import { Delivery } from './delivery.tsx';
import { Discount } from './discount.tsx';
import { isRefusal, type ProductRecord, type SaveProduct } from './fake-api.ts';
import { LeaveDialog, useLeaveGuard } from './leave-guard.tsx';
import { Parts, TotalCost } from './parts.tsx';
import { product } from './product.ts';
import { SaveBar } from './save-bar.tsx';

interface ProductEditorProps {
  record: ProductRecord;
  save: SaveProduct;
  autosaves: boolean;
  storage: DraftStorage;
  onNext: () => void;
}

export function ProductEditor({ record, save, autosaves, storage, onNext }: ProductEditorProps) {
  const form = useForm(product, {
    key: record.id,
    // Each refetch is merged with what the person has changed.
    initialValues: record,
    afterSubmit: 'rebase',
    draft: { key: `product-${record.id}`, storage },
    // The API answers with `{ values }` or `{ errors }`.
    onSubmit: (_value, { changes, submitter }) =>
      save(record.id, changes, { publish: submitter?.value === 'publish' }),
    autosave: autosaves
      ? {
          onSave: (changes) => save(record.id, changes),
          onError(error) {
            if (isRefusal(error)) form.setErrors(error.errors);
          },
        }
      : undefined,
  });
  const { fields } = form;
  const guard = useLeaveGuard(form, autosaves);

  return (
    <Form form={form} className="screen product" aria-label="Product">
      <header>
        <h1>Edit a product</h1>
        <span className="badge" data-published={record.isPublished || undefined}>
          {record.isPublished ? 'Published' : 'Draft'}
        </span>
        <button type="button" aria-label="Next product" onClick={() => void guard.leave(onNext)}>
          Next
        </button>
      </header>
      <CustomTextField field={fields.title} viewModel={{ label: 'Title', placeholder: '' }} />
      <CustomTextField
        field={fields.slug}
        viewModel={{
          label: 'Slug',
          description: 'It follows the title until you edit it.',
          placeholder: '',
        }}
      />
      <TextArea field={fields.description} viewModel={{ label: 'Description', minRows: 2 }} />
      <SearchPicker
        field={fields.tags}
        viewModel={{ label: 'Tags', multiple: true, placeholder: 'Add a tag' }}
      />
      <FileField field={fields.photo} viewModel={{ label: 'Photo' }} />
      <fieldset>
        <legend>Price and stock</legend>
        <div className="pair">
          <CustomTextField field={fields.price} viewModel={{ label: 'Price' }} />
          <Discount field={fields.discount} />
        </div>
        <div className="pair">
          <CustomTextField field={fields.stock} viewModel={{ label: 'In stock' }} />
          <DateField field={fields.availableOn} viewModel={{ label: 'Available on' }} />
        </div>
      </fieldset>
      <Delivery store={fields.delivery} />
      <Parts list={fields.parts}>
        <TotalCost field={fields.totalCost} />
      </Parts>
      <SaveBar form={form} autosaves={autosaves} />
      <LeaveDialog {...guard.dialogProps} />
    </Form>
  );
}
