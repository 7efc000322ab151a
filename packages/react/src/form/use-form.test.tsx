import { field, group, list, minLength } from '@fieldwright/core';
import { de } from '@fieldwright/core/locales/de';
import {
  CustomTextField,
  ErrorSummary,
  FieldwrightProvider,
  Form,
  SubmitButton,
  useForm,
  useList,
  useWatch,
} from '@fieldwright/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, it, vi } from 'vitest';

const type = (label, value) => fireEvent.input(screen.getByLabelText(label), { target: { value } });

it('renders at most the field that is typed in', () => {
  const renders = [];
  const Counted = ({ id, children }) => (
    <Profiler id={id} onRender={() => renders.push(id)}>
      {children}
    </Profiler>
  );
  const declaration = group({
    rows: list(field({ rules: minLength(2), initialValue: 'ab' }), { min: 20 }),
  });
  function Rows({ of }) {
    renders.push('list');
    return useList(of).rows.map((row) => (
      <Counted key={row.key} id={row.name}>
        <CustomTextField field={row} aria-label={row.name} />
      </Counted>
    ));
  }
  function Owner() {
    renders.push('owner');
    const form = useForm(declaration, { showErrors: 'change' });
    return (
      <Form form={form}>
        <Counted id="summary">
          <ErrorSummary />
        </Counted>
        <Rows of={form.fields.rows} />
        <Counted id="button">
          <SubmitButton />
        </Counted>
      </Form>
    );
  }
  render(<Owner />);
  const rendersFor = (value) => {
    renders.length = 0;
    type('rows.7', value);
    return [...renders];
  };
  expect(['a', 'abc', 'abcd'].map(rendersFor)).toEqual([['rows.7'], ['rows.7'], []]);
});

it('lets useWatch read the state, and takes an inline declaration’s latest rules', () => {
  function Owner({ least }) {
    const form = useForm(group({ name: field({ rules: minLength(least) }) }));
    const { isDirty, isValid, values } = useWatch(form);
    return (
      <Form form={form}>
        <CustomTextField field={form.fields.name} aria-label="Name" />
        <output>{JSON.stringify([isDirty, isValid, values])}</output>
      </Form>
    );
  }
  const { rerender } = render(<Owner least={2} />);
  type('Name', 'ab');
  expect(screen.getByRole('status')).toHaveTextContent('[true,true,{"name":"ab"}]');
  rerender(<Owner least={3} />);
  expect(screen.getByRole('status')).toHaveTextContent('[true,false,{"name":"ab"}]');
});

it('follows the provider, and posts its locale', async () => {
  const declaration = group({
    price: field({ type: 'currency', initialValue: '1047' }),
    note: field(),
  });
  const onInvalid = vi.fn();
  let form;
  function Owner() {
    form = useForm(declaration, { onInvalid });
    return (
      <Form form={form} aria-label="Order">
        <CustomTextField field={form.fields.price} />
      </Form>
    );
  }
  const { rerender } = render(
    <FieldwrightProvider>
      <Owner />
    </FieldwrightProvider>,
  );
  rerender(
    <FieldwrightProvider {...de}>
      <Owner />
    </FieldwrightProvider>,
  );
  expect(Object.fromEntries(new FormData(screen.getByRole('form')))).toMatchObject({
    '~locale': 'de',
    price: '1.047,00',
  });
  await act(async () => {
    await form.submit();
  });
  expect(onInvalid).toHaveBeenCalledWith({ note: 'Füllen Sie dieses Feld aus' });
});

it('aborts its checks when it goes', () => {
  const isFree = vi.fn(() => new Promise(() => {}));
  let form;
  function Owner() {
    form = useForm(group({ name: field({ asyncRules: isFree, initialValue: 'sam' }) }));
    return null;
  }
  const { unmount } = render(<Owner />);
  void form.submit();
  unmount();
  expect(isFree.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true]);
});
