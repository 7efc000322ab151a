import { choices, group } from '@fieldwright/core';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { copy, keys, mount, pause, serve } from '../../../../tests/support/browser.tsx';
import {
  CITIES,
  createServer,
  errorText,
  mountTags,
  pendingTags,
  rows,
  tags,
} from '../../../../tests/support/tags.tsx';
import { Form, useForm } from '../index.ts';
import { SearchPicker } from '../pickers.ts';

function mountForm(options, viewModel = {}, formOptions = {}) {
  const declaration = group({ cities: choices(options) });
  const onSubmit = vi.fn();
  const held = {};
  function Page() {
    const form = useForm(declaration, { onSubmit, ...formOptions });
    held.form = form;
    return (
      <Form form={form}>
        <button>Send</button>
        <SearchPicker field={form.fields.cities} viewModel={{ label: 'Cities', ...viewModel }} />
      </Form>
    );
  }
  const view = mount(<Page />);
  const input = view.part('input');
  input.focus();
  return {
    ...view,
    input,
    form: held.form,
    sent: () => onSubmit.mock.calls.map(([value]) => value.cities),
  };
}

describe('with loadItems', () => {
  it('frees the input while entries are looked up, and keeps their order', async () => {
    const server = createServer();
    const { input, send, posts } = await mountTags({ ...server.viewModel, allowCustom: true });
    await keys('oslo{Enter}mine{Enter}lisbon,');
    expect([pendingTags(), input.value]).toEqual([['oslo', 'mine', 'lisbon'], '']);
    await send();
    server.answer();
    await expect.poll(() => posts).toEqual([['2', 'mine', '1']]);
    expect(tags()).toEqual(['Oslo', 'mine', 'Lisbon']);
  });

  it('keeps the comma of an entry that is refused late', async () => {
    const server = createServer();
    const { input } = await mountTags({ ...server.viewModel, allowCustom: true });
    await keys('oslo,');
    server.fail();
    await expect.poll(() => input.value).toBe('oslo,');
  });

  it('gives the text back when a request fails, and asks again on a submit', async () => {
    const server = createServer();
    const { input, sent } = mountForm({}, server.viewModel);
    await keys('oslo{Enter}');
    server.fail();
    await expect.poll(errorText).toBe('This could not be loaded');
    expect(input.value).toBe('oslo');
    await page.getByText('Send').click();
    server.answer();
    await expect.poll(sent).toEqual([['2']]);
  });

  it('calls off a waiting submit when the person types on', async () => {
    const server = createServer();
    const { input, sent, form } = mountForm({}, server.viewModel);
    await keys('oslo{Enter}');
    const submit = form.submit();
    await keys('li');
    server.answer();
    await submit;
    await expect.poll(tags).toEqual(['Oslo']);
    expect([sent(), input.value]).toEqual([[], 'li']);
  });

  it('keeps looking up when Escape closes the list, and stops at a reset', async () => {
    const server = createServer();
    const { form } = mountForm({}, server.viewModel);
    await keys('oslo{Enter}x{Escape}');
    expect(pendingTags()).toEqual(['oslo']);
    form.reset();
    server.answer();
    await pause();
    expect([pendingTags(), tags(), form.getSnapshot().isPending]).toEqual([[], [], false]);
  });

  it('looks up a pasted list', async () => {
    const paste = await copy('Washington, D.C.\noslo,nowhere');
    const server = createServer();
    const { input } = await mountTags(server.viewModel);
    server.answer();
    await paste();
    await expect.poll(tags).toEqual(['Washington, D.C.', 'Oslo']);
    expect(input.value).toBe('nowhere');
  });

  it('names loaded ids, and asks only for those that it has not seen', async () => {
    const loadSelectedItems = vi.fn(async (ids) =>
      CITIES.filter(({ id }) => ids.includes(String(id))),
    );
    const server = createServer();
    server.answer();
    const viewModel = { ...server.viewModel, selectedItems: [CITIES[0]], loadSelectedItems };
    const { input } = mountForm({}, viewModel, { initialValues: { cities: ['1', '2', '99'] } });
    await expect.poll(tags).toEqual(['Lisbon', 'Oslo', '99']);
    await userEvent.click(input);
    await page.getByRole('option', { name: 'São Paulo' }).click();
    await expect.poll(tags).toEqual(['Lisbon', 'Oslo', '99', 'São Paulo']);
    expect(loadSelectedItems.mock.calls.map(([ids]) => ids)).toEqual([['2', '99']]);
  });
});

describe('in a Form', () => {
  it('is clean when a tag is removed and added again', async () => {
    const { form } = mountForm(
      { allowCustom: true },
      {},
      { initialValues: { cities: ['a', 'b'] } },
    );
    await page.getByRole('button', { name: 'Remove a' }).click();
    expect(form.getChanges()).toEqual({ cities: ['b'] });
    await keys('a{Enter}');
    expect([tags(), form.getSnapshot().isDirty]).toEqual([['b', 'a'], false]);
  });

  it('keeps text and its issue when a program sets the tags', async () => {
    const { form, input, sent } = mountForm({ items: CITIES });
    await keys('zzz{Enter}');
    form.setValues({ cities: [2] });
    await expect.poll(tags).toEqual(['Oslo']);
    await form.submit();
    expect([input.value, errorText(), sent()]).toEqual(['zzz', 'Choose one of the options', []]);
  });

  it('drops the text with a reset, even if no tag has changed', async () => {
    const { form, input } = mountForm({ items: CITIES });
    await keys('os');
    form.reset();
    await expect.poll(() => [input.value, rows()]).toEqual(['', []]);
  });

  it('comes back from a draft', async () => {
    const stored = new Map();
    const storage = {
      getItem: (key) => stored.get(key) ?? null,
      setItem: (key, text) => void stored.set(key, text),
      removeItem: (key) => void stored.delete(key),
    };
    const options = [
      { items: CITIES, allowCustom: true },
      {},
      { draft: { key: 'k', storage, debounceMs: 0 } },
    ];
    const first = mountForm(...options);
    await keys('mine,oslo,');
    await expect.poll(() => stored.get('k')).toContain('2');
    first.unmount();
    const { form } = mountForm(...options);
    await expect.poll(tags).toEqual(['mine', 'Oslo']);
    expect(form.getValues()).toEqual({ cities: [2, 'mine'] });
  });
});

it('posts its tags without JavaScript, and keeps what was typed before hydration', async () => {
  const { input, hydrate } = serve(
    <form>
      <SearchPicker
        name="cities"
        required
        viewModel={{ label: 'Cities', items: CITIES, multiple: true, initialValue: [3, 1] }}
      />
    </form>,
  );
  const posted = () => new FormData(input.form).getAll('cities');
  expect([tags(), posted(), input.form.checkValidity()]).toEqual([
    ['Lisbon', 'São Paulo'],
    ['1', '3'],
    true,
  ]);
  await userEvent.type(input, 'Osl');
  await hydrate();
  expect(input.value).toBe('Osl');
  await keys('{Enter}');
  await expect.poll(posted).toEqual(['1', '2', '3']);
});

it('takes text that is being typed at hydration for no whole entry', async () => {
  const viewModel = { label: 'Topics', items: ['new'], multiple: true, allowCustom: true };
  const { input, hydrate } = serve(<SearchPicker viewModel={viewModel} />);
  await userEvent.type(input, 'new');
  await hydrate();
  await keys('sletter{Enter}');
  await expect.poll(tags).toEqual(['newsletter']);
});
