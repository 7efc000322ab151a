import { field, group } from '@fieldwright/core';
import { CustomTextField, FieldwrightProvider, Form, useForm } from '@fieldwright/react';

export const payment = group({
  price: field({ type: 'currency', currency: 'EUR' }),
  dinars: field({ type: 'currency', currency: 'RSD' }),
  weight: field({ type: 'decimal' }),
  day: field({ type: 'date' }),
});

export const VALUE = { price: '48250.00', dinars: '1047.00', weight: '1.234', day: '2028-03-09' };

function Fields({ initialValues, action, onSubmit }) {
  const form = useForm(payment, { initialValues, onSubmit });
  return (
    <Form form={form} action={action}>
      {Object.values(form.fields).map((each) => (
        <CustomTextField key={each.key} field={each} />
      ))}
    </Form>
  );
}

export const Payment = ({ locale, ...props }) => (
  <FieldwrightProvider locale={locale}>
    <Fields {...props} />
  </FieldwrightProvider>
);
