import { checkbox, choice, group, type Infer } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { ErrorSummary, Form, useForm, useWatch } from '@fieldwright/react';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import { CheckboxField, InputField, SelectField } from './components/fields.tsx';
import { Button } from './components/ui/button.tsx';
import { DialogClose } from './components/ui/dialog.tsx';
import { CITIES, PLANS } from './items.ts';

const member = group({
  phone: f.phoneUs(),
  city: choice({ items: CITIES }),
  plan: choice({ items: PLANS, rules: (id) => id !== 'trial' || 'Trials have ended' }),
  start: f.date(),
  terms: checkbox({ required: true }),
});

export type Member = Infer<typeof member>;

export function MemberForm({ record, onSave }: { record?: Member; onSave(value: Member): void }) {
  const form = useForm(member, { initialValues: record, onSubmit: onSave });
  const isDirty = useWatch(form, (state) => state.isDirty);
  const { plan, phone, start, city, terms } = form.fields;
  return (
    <Form form={form} className="grid gap-4">
      <ErrorSummary />
      <SelectField field={plan} label="Plan" items={PLANS} />
      <InputField field={phone} label="Phone" />
      <DateField field={start} viewModel={{ label: 'Start date' }} />
      <SearchPicker field={city} viewModel={{ label: 'City' }} />
      <CheckboxField field={terms} label="Accepts the terms" />
      <div className="flex justify-end gap-2">
        <DialogClose asChild>
          <Button variant="outline">{isDirty ? 'Discard' : 'Close'}</Button>
        </DialogClose>
        <Button type="submit">Save</Button>
      </div>
    </Form>
  );
}
