import { choice, group } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import {
  CustomTextField,
  Form,
  RadioGroup,
  SubmitButton,
  useForm,
  useList,
} from '@fieldwright/react';
import { Profiler } from 'react';
import { expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mount } from '../../../../tests/support/browser.tsx';
import { countedOrder, invoice, page } from '../../../../tests/support/derived.ts';
import { createStorage } from '../../../../tests/support/records.ts';

const named = (name) => document.querySelector(`input[name="${name}"]`);

function Invoice({ onSubmit, readOnly }) {
  const initialValues = { lines: [{ id: '1', qty: 2, price: 3 }] };
  const form = useForm(invoice, { initialValues, onSubmit });
  return (
    <Form form={form}>
      <CustomTextField field={form.fields.lines.rows[0].fields.qty} label="Quantity" />
      <CustomTextField field={form.fields.total} label="Total" readOnly={readOnly} />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}

it('shows a read-only total, and the error that stops its submit', async () => {
  const onSubmit = vi.fn();
  const view = mount(<Invoice onSubmit={onSubmit} readOnly />);
  expect(named('total').value).toBe('6.00');
  await userEvent.fill(named('lines.0.qty'), '50');
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => view.container.textContent).toMatch(/100/);
  expect([named('total').value, named('total').ariaInvalid]).toEqual(['150.00', 'true']);
  await expect.element(named('total')).toHaveFocus();
  expect(onSubmit).not.toHaveBeenCalled();
  await userEvent.fill(named('lines.0.qty'), '5');
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => onSubmit.mock.lastCall?.[0].total).toBe('15.00');
});

it('puts the computed text back when a total is typed in', async () => {
  mount(<Invoice />);
  await userEvent.click(named('total'));
  await userEvent.keyboard('{Home}12');
  await expect.poll(() => named('total').value).toBe('6.00');
});

it('has a slug follow past a visit to its field, until it is typed in', async () => {
  function Page() {
    const form = useForm(page);
    return (
      <Form form={form}>
        <CustomTextField field={form.fields.title} label="Title" />
        <CustomTextField field={form.fields.slug} label="Slug" />
      </Form>
    );
  }
  mount(<Page />);
  await userEvent.click(named('title'));
  await userEvent.keyboard('A b{Tab}{Shift>}{Tab}{/Shift}{End}C');
  expect(named('slug').value).toBe('a-bc');
  await userEvent.keyboard('{Tab}{End}!{Shift>}{Tab}{/Shift}{End}D');
  expect([named('title').value, named('slug').value]).toEqual(['A bCD', 'a-bc!']);
});

it('moves a derived choice, in a declaration that each render makes anew', async () => {
  function Parcel() {
    const parcel = group({ grams: f.digits(), size: choice({ items: ['S', 'L'] }) }).derive(
      'size',
      ['grams'],
      ({ grams }) => (Number(grams) > 99 ? 'L' : 'S'),
    );
    const form = useForm(parcel, { initialValues: { grams: 10 } });
    return (
      <Form form={form}>
        <CustomTextField field={form.fields.grams} label="Grams" />
        <RadioGroup field={form.fields.size} label="Size" />
      </Form>
    );
  }
  const view = mount(<Parcel />);
  const chosen = () => view.find(':checked')?.value;
  expect(chosen()).toBe('S');
  await userEvent.fill(named('grams'), '100');
  view.render(<Parcel />);
  await expect.poll(chosen).toBe('L');
  await userEvent.click(view.find('[value=S]'));
  await expect.poll(chosen).toBe('L');
});

it('renders nothing for a key in one of 1,000 rows, with autosave and a draft', async () => {
  const { declaration, initialValues, runs } = countedOrder(1000);
  const renders = new Set();
  const draft = { key: 'order', storage: createStorage(), debounceMs: 60_000 };
  const autosave = { onSave() {}, debounceMs: 60_000 };
  const Counted = ({ field }) => (
    <Profiler id={field.name} onRender={(name) => renders.add(name)}>
      <CustomTextField field={field} aria-label={field.name} />
    </Profiler>
  );
  function Lines({ of }) {
    renders.add('list');
    return useList(of).rows.map(({ key, fields }) => (
      <div key={key}>
        <Counted field={fields.qty} />
        <Counted field={fields.amount} />
      </div>
    ));
  }
  function Order() {
    renders.add('owner');
    const form = useForm(declaration, { initialValues, draft, autosave });
    return (
      <Form form={form}>
        <Counted field={form.fields.note} />
        <Counted field={form.fields.total} />
        <div>
          <Lines of={form.fields.lines} />
        </div>
      </Form>
    );
  }
  mount(<Order />);
  expect(renders.size).toBe(2004);
  named('lines.500.qty').focus();
  await userEvent.keyboard('{End}');
  const type = async (key, total) => {
    renders.clear();
    runs.length = 0;
    await userEvent.keyboard(key);
    await expect.poll(() => named('total').value).toBe(total);
    expect(runs).toEqual(['qty', 'compute amount', 'amount', 'compute total', 'total']);
    expect([...renders]).toEqual([]);
  };
  await type('0', '2,018');
  await type('0', '2,198');
}, 60_000);
