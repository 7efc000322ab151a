import { act, render, renderHook, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { TYPE_EXAMPLES } from 'virtual:examples';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { DIRECTIONS, imported, required } from './copies.ts';
import { declareOrder } from './order.ts';

afterEach(() => localStorage.clear());

const input = (label) => screen.getByLabelText(label, { selector: 'input, select, textarea' });
const submit = () => userEvent.click(screen.getByRole('button', { name: 'Send' }));

function OrderForm({ copy, form }) {
  const { Checkbox, CheckboxGroup, CustomTextField, ErrorSummary, Form } = copy.react;
  const { RuleChecklist, Select, SubmitButton, TextArea, useList, When } = copy.react;
  const { DateField } = copy.pickers;
  const { RichTextArea } = copy.editor;
  const { fields } = form;
  const { rows, add } = useList(fields.prices);
  const bind = (field, label) => ({ field, viewModel: { label } });
  return (
    <Form form={form}>
      <ErrorSummary />
      <CustomTextField {...bind(fields.name, 'Name')} />
      <TextArea {...bind(fields.note, 'Note')} />
      <CustomTextField {...bind(fields.password.fields.password, 'Password')} />
      <RuleChecklist field={fields.password.fields.password} />
      <CustomTextField {...bind(fields.password.fields.confirmation, 'Again')} />
      <CustomTextField {...bind(fields.phone, 'Phone')} />
      <Select {...bind(fields.country, 'Country')} />
      <When field={fields.zip}>
        <CustomTextField {...bind(fields.zip, 'Zip')} />
      </When>
      <DateField {...bind(fields.from, 'From')} />
      <DateField {...bind(fields.to, 'To')} />
      <CheckboxGroup {...bind(fields.extras, 'Extras')} />
      <Checkbox {...bind(fields.terms, 'Terms')} />
      <RichTextArea {...bind(fields.story, 'Story')} />
      {rows.map((row, index) => (
        <CustomTextField key={row.key} {...bind(row, `Price ${index + 1}`)} />
      ))}
      <button type="button" onClick={() => add()}>
        Add
      </button>
      <SubmitButton>Send</SubmitButton>
    </Form>
  );
}

/** Goes through each kind of error, and ends with a submit that passes. */
async function fillOrder(onSubmit) {
  await submit();
  expect(input('Name')).toHaveFocus();
  expect(screen.queryByLabelText('Zip')).toBeNull();
  await userEvent.selectOptions(input('Country'), 'US');
  await userEvent.click(screen.getByRole('button', { name: 'Add' }));
  const texts = {
    Name: 'taken',
    Note: 'far too long',
    Password: 'plum tree 7',
    Again: 'plum tree 7',
    Phone: '02079460123',
    Zip: '12345',
    From: '03092027',
    To: '03082027',
    'Price 1': '1234.5',
    'Price 2': '2',
  };
  for (const [label, text] of Object.entries(texts)) await userEvent.type(input(label), text);
  for (const label of ['card', 'Terms']) await userEvent.click(input(label));
  await submit();
  await waitFor(() => expect(input('Name')).toHaveAccessibleDescription(/That name is taken/));
  expect(input('To')).toHaveAccessibleDescription(/End on or after the start/);
  expect(onSubmit).not.toHaveBeenCalled();

  for (const [label, text] of Object.entries({ Name: 'Ada', To: '03102027' })) {
    await userEvent.clear(input(label));
    await userEvent.type(input(label), text);
  }
  await submit();
  await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
}

const ORDER = {
  name: 'Ada',
  note: 'far t',
  password: 'plum tree 7',
  phone: '+442079460123',
  country: 'US',
  zip: '12345',
  from: '2027-03-09',
  to: '2027-03-10',
  extras: { card: true },
  terms: true,
  prices: ['1234.50', '2.00'],
};

it('gives the inputs of forms from two copies ids of their own', () => {
  const { CustomTextField } = imported.react;
  const forms = [imported, required].map(({ core, f }) =>
    core.createForm(core.group({ email: f.email() })),
  );
  render(forms.map(({ fields }, index) => <CustomTextField key={index} field={fields.email} />));
  const [first, second] = screen.getAllByRole('textbox');
  expect(first.id).not.toBe(second.id);
});

describe.each(DIRECTIONS)('$name', ({ maker, user }) => {
  const { CustomTextField, FieldwrightProvider, Form, TextArea, useForm } = user.react;

  it.each(TYPE_EXAMPLES)('types in a store of the type $type', async (example) => {
    const store = maker.core.createValidated(maker.f[example.type]());
    render(<CustomTextField field={store} viewModel={{ label: 'It' }} />);
    await userEvent.type(input('It'), example.entered);
    await userEvent.tab();
    expect(input('It')).toHaveValue(example.text);
    expect(store.getSnapshot().result).toMatchObject({ isValid: true, value: example.value });
  });

  it('fills a form of its declaration', async () => {
    const onSubmit = vi.fn();
    const order = declareOrder(maker);
    const App = () => <OrderForm copy={user} form={useForm(order, { onSubmit })} />;
    render(<App />);
    await fillOrder(onSubmit);
    expect(onSubmit.mock.calls[0][0]).toMatchObject(ORDER);
  });

  it('fills a form of its store', async () => {
    const onSubmit = vi.fn();
    render(
      <OrderForm copy={user} form={maker.core.createForm(declareOrder(maker), { onSubmit })} />,
    );
    await fillOrder(onSubmit);
    expect(onSubmit.mock.calls[0][0]).toMatchObject(ORDER);
  });

  it('takes its mask, rules and translation in hooks', async () => {
    const mask = maker.core.patternMask('##-##');
    function App() {
      const masked = user.react.useMask(mask);
      const email = user.react.useValidated({ rules: maker.core.isEmail, showErrors: 'change' });
      return (
        <>
          <input aria-label="Code" {...masked.inputProps} />
          <input aria-label="Email" {...email.inputProps} />
          <p {...email.errorProps}>{email.error}</p>
        </>
      );
    }
    render(
      <FieldwrightProvider {...maker.german.de}>
        <App />
      </FieldwrightProvider>,
    );
    await userEvent.type(input('Code'), '1x2345');
    await userEvent.type(input('Email'), 'ada');
    expect(input('Code')).toHaveValue('12-34');
    expect(input('Email')).toHaveAccessibleDescription(/E-Mail-Adresse/);
  });

  it("keeps a form's draft, for the other copy to restore", async () => {
    const draft = { key: 'order', debounceMs: 0 };
    const form = maker.core.createForm(declareOrder(maker), { draft });
    render(<CustomTextField field={form.fields.name} viewModel={{ label: 'Name' }} />);
    await userEvent.type(input('Name'), 'Grace');
    await waitFor(() => expect(localStorage.getItem('order')).toContain('Grace'));
    const order = declareOrder(maker);
    const { result } = renderHook(() => useForm(order, { draft }));
    await waitFor(() => expect(result.current.getValues().name).toBe('Grace'));
  });

  it("opens another record's draft in a store that the other copy has edited", async () => {
    localStorage.setItem('second', JSON.stringify({ version: 1, values: { text: 'Kept' } }));
    const store = maker.core.createValidated(maker.f.text());
    const propsFor = (key) => ({ field: store, viewModel: { label: 'Note', draft: { key } } });
    const { rerender } = render(<maker.react.TextArea {...propsFor('first')} />);
    await userEvent.type(input('Note'), 'Edited');
    rerender(<TextArea {...propsFor('second')} />);
    await waitFor(() => expect(input('Note')).toHaveValue('Kept'));
  });

  it('keeps the draft after an action whose end is unknown', async () => {
    const declared = maker.core.group({ name: maker.f.text() });
    const { promise, resolve } = Promise.withResolvers();
    const onEnd = vi.fn();
    function App() {
      const form = maker.react.useForm(declared, { draft: { key: 'name', debounceMs: 0 } });
      const action = () => {
        form.subscribe(({ isSubmitting }) => isSubmitting || onEnd());
        return promise;
      };
      return (
        <Form form={form} action={action}>
          <CustomTextField field={form.fields.name} viewModel={{ label: 'Name' }} />
        </Form>
      );
    }
    const { unmount } = render(<App />);
    await userEvent.type(input('Name'), 'Grace');
    await waitFor(() => expect(localStorage.getItem('name')).toContain('Grace'));
    await userEvent.keyboard('{Enter}');
    unmount();
    await waitFor(() => expect(onEnd).toHaveBeenCalled());
    await act(async () => resolve());
    expect(localStorage.getItem('name')).toContain('Grace');
  });
});
