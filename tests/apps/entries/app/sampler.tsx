import { choice, field, group, richText } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { de } from '@fieldwright/core/locales/de';
import { phoneType } from '@fieldwright/core/phone';
import { CustomTextField, FieldwrightProvider, Form, useForm } from '@fieldwright/react';
import { DetectedText } from '@fieldwright/react/detect';
import { RichTextArea } from '@fieldwright/react/editor';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import { useSpellCheck } from '@fieldwright/react/spelling';
import { useState } from 'react';

const trip = group({
  phone: field({ type: phoneType({ country: 'GB' }) }),
  date: f.date({ initialValue: '2017-12-06' }),
  city: choice({ items: ['Lisbon', 'Oslo'] }),
  notes: richText(),
});

function Spelling() {
  const { inputProps, next, misspelling } = useSpellCheck({
    loadDictionary: async () => ({ aff: 'SET UTF-8', dic: '1\nhello' }),
  });
  return (
    <>
      <input aria-label="Greeting" {...inputProps} />
      <button onClick={() => void next()}>Check</button>
      <output aria-label="Suggestions">{JSON.stringify(misspelling?.suggestions)}</output>
    </>
  );
}

/** Puts each optional peer to work, since some load only on demand. One form shows that the entries share a core. */
export function Sampler() {
  const [sent, setSent] = useState<object>();
  const form = useForm(trip, { onSubmit: setSent });
  const { phone, date, city, notes } = form.fields;
  return (
    <>
      <Form form={form}>
        <CustomTextField field={phone} viewModel={{ label: 'Phone' }} />
        <DateField field={date} viewModel={{ label: 'Date' }} />
        <SearchPicker field={city} viewModel={{ label: 'City' }} />
        <RichTextArea field={notes} viewModel={{ label: 'Notes' }} />
        <button>Send</button>
      </Form>
      <output aria-label="Sent">{JSON.stringify(sent)}</output>
      <Spelling />
      <DetectedText text="See example.org or call (202) 555-0143" />
      <FieldwrightProvider {...de}>
        <CustomTextField required viewModel={{ label: 'Ort', showErrors: 'change' }} />
      </FieldwrightProvider>
    </>
  );
}
