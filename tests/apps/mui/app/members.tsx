import { checkbox, choice, group, type Infer } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { ErrorSummary, Form, useForm, useWatch } from '@fieldwright/react';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import Button from '@mui/material/Button';
import Container from '@mui/material/Container';
import Dialog from '@mui/material/Dialog';
import DialogActions from '@mui/material/DialogActions';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import { useState } from 'react';
import { AutocompleteField, CheckboxField, InputField, SelectField } from './fields.tsx';
import { CITIES, PLANS } from './items.ts';

const ROLES = ['Admin', 'Editor', 'Viewer'] as const;

const member = group({
  phone: f.phoneUs(),
  city: choice({ items: CITIES }),
  role: choice({ items: ROLES }),
  plan: choice({ items: PLANS, rules: (id) => id !== 'trial' || 'Trials have ended' }),
  start: f.date(),
  terms: checkbox({ required: true }),
});

type Member = Infer<typeof member>;

export function Members() {
  const [saved, setSaved] = useState<Member>();
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  const form = useForm(member, {
    onSubmit(value) {
      setSaved(value);
      close();
    },
  });
  const isDirty = useWatch(form, (state) => state.isDirty);
  const { plan, phone, start, city, role, terms } = form.fields;

  function open(record: Partial<Member>) {
    form.reset(record);
    setOpen(true);
  }

  return (
    <Container component="main">
      <h1>Members</h1>
      <Button onClick={() => open({})}>Add a member</Button>
      {saved && <Button onClick={() => open(saved)}>Edit the member</Button>}
      <output aria-label="Saved">{JSON.stringify(saved)}</output>

      <Dialog open={isOpen} onClose={close} fullWidth maxWidth="xs" scroll="body">
        <DialogTitle>Member</DialogTitle>
        <Form form={form}>
          <DialogContent sx={{ display: 'grid', gap: 2.5, pt: 1 }}>
            <ErrorSummary />
            <SelectField field={plan} label="Plan" items={PLANS} />
            <InputField field={phone} label="Phone" />
            <DateField field={start} viewModel={{ label: 'Start date' }} />
            <SearchPicker field={city} viewModel={{ label: 'City' }} />
            <AutocompleteField field={role} label="Role" items={ROLES} />
            <CheckboxField field={terms} label="Accepts the terms" />
          </DialogContent>
          <DialogActions>
            <Button onClick={close}>
              <span>{isDirty ? 'Discard' : 'Close'}</span>
            </Button>
            <Button type="submit">Save</Button>
          </DialogActions>
        </Form>
      </Dialog>
    </Container>
  );
}
