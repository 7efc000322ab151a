import { checkbox, field, group, list } from '@fieldwright/core';
import { Checkbox, CustomTextField, Form, useForm, useList, useWatch } from '@fieldwright/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { startTransition, StrictMode, Suspense, useState } from 'react';
import { expect, it, vi } from 'vitest';

const input = (label) => screen.getByLabelText(label);
const type = (label, value) => fireEvent.input(input(label), { target: { value } });
const labels = () => screen.queryAllByRole('textbox').map((each) => each.name);

/** A name that ends in ? is a checkbox. */
const describeGroup = (names) =>
  group(
    Object.fromEntries(
      names.map((name) => (name.endsWith('?') ? [name.slice(0, -1), checkbox()] : [name, field()])),
    ),
  );

const Members = ({ fields }) =>
  Object.values(fields).map((store) =>
    typeof store.getSnapshot().value === 'boolean' ? (
      <Checkbox key={store.key} field={store} aria-label={store.name} />
    ) : (
      <CustomTextField key={store.key} field={store} aria-label={store.name} />
    ),
  );

function mountDescribed(first, declare = describeGroup) {
  const page = {};
  function Page({ names, options }) {
    const form = useForm(declare(names), options);
    const state = useWatch(form, ({ values, isValid, isDirty }) => ({ values, isValid, isDirty }));
    Object.assign(page, { form, ...state });
    return (
      <Form form={form}>
        <Members fields={form.fields} />
      </Form>
    );
  }
  const { rerender } = render(<Page names={first} />, { wrapper: StrictMode });
  page.show = (names, options) => rerender(<Page names={names} options={options} />);
  return page;
}

it('keeps the state of the members that remain, in the new order', async () => {
  const page = mountDescribed(['a', 'b', 'c']);
  type('a', 'typed');
  await act(() => page.form.submit());
  const kept = input('a');
  page.show(['d', 'c', 'a']);
  expect([labels(), input('a') === kept, page.values, page.form.getSnapshot().errors]).toEqual([
    ['d', 'c', 'a'],
    true,
    { d: '', c: '', a: 'typed' },
    { c: 'Fill in this field' },
  ]);
  expect('b' in page.form.fields).toBe(false);
});

it('neither checks nor sends one that has gone, which comes back with its text', async () => {
  const onSubmit = vi.fn();
  const page = mountDescribed(['a', 'b', 'c']);
  type('b', 'typed');
  page.show(['a'], { initialValues: { a: 'loaded' }, onSubmit });
  await act(() => page.form.submit());
  expect([onSubmit.mock.lastCall[0], page.isDirty]).toEqual([{ a: 'loaded' }, false]);
  page.show(['a', 'b', 'c']);
  expect([input('b').value, page.isDirty, page.isValid]).toEqual(['typed', true, false]);
});

it('fills a new one from values that came before it, or with it', () => {
  const page = mountDescribed([]);
  page.show([], { initialValues: { a: 'early' } });
  page.show(['a'], { initialValues: { a: 'early' } });
  expect(input('a').value).toBe('early');
  page.show(['a', 'b'], { initialValues: { a: 'early', b: 'with' } });
  expect([input('b').value, page.isDirty]).toEqual(['with', false]);
});

it('starts one of another kind afresh', () => {
  const page = mountDescribed(['a']);
  type('a', 'typed');
  page.show(['a?']);
  expect([input('a').type, page.values]).toEqual(['checkbox', { a: false }]);
});

it('asks the conditions of those that come', () => {
  const declare = (names) =>
    names.includes('b')
      ? describeGroup(names).when('b', ['a'], ({ a }) => a === 'on')
      : describeGroup(names);
  const page = mountDescribed(['a'], declare);
  type('a', 'on');
  page.show(['a', 'b']);
  expect(page.values).toEqual({ a: 'on', b: '' });
  page.show(['a']);
  type('a', 'off');
  page.show(['a', 'b']);
  expect(page.values).toEqual({ a: 'off' });
});

it('changes the members of every row', () => {
  const Rows = ({ of }) =>
    useList(of).rows.map((row) => <Members key={row.key} fields={row.fields} />);
  function Page({ names }) {
    const form = useForm(group({ rows: list(describeGroup(names), { min: 2 }) }));
    return <Rows of={form.fields.rows} />;
  }
  const { rerender } = render(<Page names={['a', 'b']} />);
  type('rows.1.a', 'typed');
  rerender(<Page names={['a', 'c']} />);
  expect([labels(), input('rows.1.a').value]).toEqual([
    ['rows.0.a', 'rows.0.c', 'rows.1.a', 'rows.1.c'],
    'typed',
  ]);
});

it('changes nothing for a render that React has not committed', async () => {
  const never = new Promise(() => {});
  const Waiting = () => {
    throw never;
  };
  const page = {};
  function Page() {
    const [names, setNames] = useState(['a']);
    const form = useForm(describeGroup(names));
    Object.assign(page, { form, setNames });
    return (
      <Suspense>
        <Members fields={form.fields} />
        {names[0] === 'b' && <Waiting />}
      </Suspense>
    );
  }
  render(<Page />);
  await act(async () => startTransition(() => page.setNames(['b'])));
  type('a', 'typed');
  expect([page.form.getValues(), page.form.fields.a.name]).toEqual([{ a: 'typed' }, 'a']);
});
