import { choice, group } from '@fieldwright/core';
import { Form, useForm } from '@fieldwright/react';
import { SearchPicker } from '@fieldwright/react/pickers';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  compose,
  copy,
  createForm,
  insert,
  keys,
  mount,
  pause,
  violationsIn,
} from '../../../../tests/support/browser.tsx';
import { replaceText } from '../editing/replace-text.ts';

const CITIES = [
  { id: 'lod', name: 'Łódź' },
  { id: 'sao', name: 'São Paulo' },
  { id: 'sal', name: 'Salvador' },
  { id: 'yam', name: '山形' },
];

function mountPicker(viewModel, props = {}) {
  const onSelectionChange = vi.fn();
  const { Form: Plain, posts } = createForm();
  const view = mount(
    <StrictMode>
      <Plain>
        <SearchPicker
          name="city"
          viewModel={{ label: 'City', ...viewModel }}
          onSelectionChange={onSelectionChange}
          {...props}
        />
      </Plain>
    </StrictMode>,
  );
  return {
    ...view,
    posts,
    chosen: () => onSelectionChange.mock.calls.map(([item]) => item),
    rows: () =>
      [...view.container.querySelectorAll('[role=option][data-part=item]')].map(
        (row) => row.textContent,
      ),
    status: () => view.part('status')?.textContent,
  };
}

/** Asks the test server, which takes as long as `plan` says and fails when it says. It ignores `signal`, as some loaders do. */
const fromServer = (plan = () => ({})) =>
  vi.fn(async (query, { cursor = 0 }) => {
    const response = await fetch(
      `/api/cities?${new URLSearchParams({ query, cursor, ...plan(query, cursor) })}`,
    );
    if (!response.ok) throw new Error(response.statusText);
    return response.json();
  });

const scrollToEnd = (list) => list.scrollTo({ top: list.scrollHeight });

describe.each(['combobox', 'dialog'])('as a %s', (presentation) => {
  const open = (view) => userEvent.click(view.input);

  it('is searched for what is composed at the closed field', async () => {
    const view = mountPicker({ items: CITIES, presentation });
    view.input.focus();
    await compose('や');
    await compose('やま');
    await insert('山');
    await expect.poll(() => [document.activeElement.value, view.rows()]).toEqual(['山', ['山形']]);
  });

  it('is searched and chosen from by keyboard alone, whatever the case and accents', async () => {
    const view = mountPicker({ items: CITIES, presentation });
    view.input.focus();
    await keys('SA');
    await expect.poll(view.rows).toEqual(['São Paulo', 'Salvador']);
    expect(await violationsIn(view.part('box'))).toEqual([]);
    await keys('o');
    await expect.poll(view.rows).toEqual(['São Paulo']);
    await keys('{ArrowDown}{Enter}');
    await expect.poll(view.rows).toEqual([]);
    expect([view.input.value, view.chosen(), document.activeElement, view.posts]).toEqual([
      'São Paulo',
      [CITIES[1]],
      view.input,
      [],
    ]);
    await userEvent.click(view.find('[type=submit]'));
    expect(view.posts).toEqual([{ city: 'sao' }]);
  });

  it('is chosen from by pointer, cleared and reset', async () => {
    const view = mountPicker({ items: CITIES, presentation }, { defaultValue: 'sal' });
    await open(view);
    await page.getByRole('option', { name: 'Łódź' }).click();
    await expect.poll(() => view.input.value).toBe('Łódź');
    await expect.poll(view.rows).toEqual([]);
    await userEvent.click(view.part('clear'));
    expect([view.input.value, view.chosen()]).toEqual(['', [CITIES[0], undefined]]);
    await keys('{Escape}');
    await userEvent.click(view.find('[type=reset]'));
    await expect
      .poll(() => [view.input.value, view.find('[name=city]').value])
      .toEqual(['Salvador', 'sal']);
  });

  it('can be left with no choice, and says when nothing is found', async () => {
    const view = mountPicker({ items: CITIES, presentation }, { defaultValue: 'sal' });
    await open(view);
    await keys('zzz');
    await expect.poll(view.status).toBe('No results');
    await keys('{Escape}');
    await expect.poll(view.status).toBeUndefined();
    expect([view.input.value, view.chosen()]).toEqual(['Salvador', []]);
  });

  it('stops a submit when it is required', async () => {
    const view = mountPicker({ items: CITIES, presentation }, { required: true });
    await userEvent.click(view.find('[type=submit]'));
    expect([view.part('error').textContent, document.activeElement, view.posts]).toEqual([
      'Choose one of the options',
      view.input,
      [],
    ]);
  });

  it('keeps under 100 rows of 100,000 items in the DOM, however far it is scrolled', async () => {
    const items = Array.from({ length: 100_000 }, (_item, index) => `Item ${index}`);
    const view = mountPicker({ items, presentation });
    await open(view);
    await expect.poll(() => view.rows()[0]).toBe('Item 0');
    const furthest = () => (
      scrollToEnd(view.part('list')),
      Math.max(...view.rows().map((row) => Number(row.slice(5))))
    );
    await expect.poll(furthest, { timeout: 10_000 }).toBeGreaterThan(300);
    expect(view.rows().length).toBeLessThan(100);
    await keys('99999');
    await expect.poll(view.rows, { timeout: 5000 }).toEqual(['Item 99999']);
  });

  describe('from a server', () => {
    it('shows a preselected name before any load, and then loads page by page', async () => {
      const load = fromServer(() => ({ delay: 200 }));
      const gate = Promise.withResolvers();
      const loadItems = vi.fn((...given) => gate.promise.then(() => load(...given)));
      const view = mountPicker({
        loadItems,
        presentation,
        selectedItem: { id: 77, name: 'City 77' },
      });
      expect([view.input.value, view.find('[name=city]').value, loadItems.mock.calls]).toEqual([
        'City 77',
        '77',
        [],
      ]);
      await open(view);
      expect(view.status()).toBe('Loading...');
      gate.resolve();
      await expect
        .poll(() => (scrollToEnd(view.part('list')), view.rows().includes('City 119')), {
          timeout: 5000,
        })
        .toBe(true);
      const asked = loadItems.mock.calls.map(([, { cursor }]) => cursor);
      expect([...new Set(asked)]).toEqual([undefined, 50, 100]);
    });

    it('waits for a pause, and shows the newer answer when an older one comes last', async () => {
      const loadItems = fromServer((query) => ({ delay: query === '11' ? 900 : 200 }));
      const view = mountPicker({ loadItems, presentation, searchDebounceMs: 150 });
      const asked = () => [...new Set(loadItems.mock.calls.map(([query]) => query))];
      view.input.focus();
      await keys('11');
      await expect.poll(asked).toContain('11');
      // Timers fire in order however busy the machine is, while two real keys may be far apart.
      const briefly = pause(50);
      replaceText(document.activeElement, '11x');
      await briefly;
      replaceText(document.activeElement, '11');
      await keys('7');
      await expect.poll(view.rows).toEqual(['City 117']);
      await pause(900);
      expect([
        view.rows(),
        asked().includes('11x'),
        loadItems.mock.calls.find(([query]) => query === '11')[1].signal.aborted,
      ]).toEqual([['City 117'], false, true]);
    });

    it('says that it failed, and tries again by keyboard', async () => {
      let isDown = true;
      const view = mountPicker({
        loadItems: fromServer(() => (isDown ? { fails: '' } : {})),
        presentation,
      });
      await open(view);
      await expect.poll(view.status).toBe('This could not be loaded');
      expect([view.rows(), await violationsIn(view.part('box'))]).toEqual([['Try again'], []]);
      isDown = false;
      await keys('{ArrowDown}{Enter}');
      await expect.poll(() => view.rows()[0]).toBe('City 0');
      expect(view.chosen()).toEqual([]);
    });
  });
});

it('takes a name that is typed in full, and an emptied text for no choice', async () => {
  const { input, chosen } = mountPicker({ items: CITIES });
  await userEvent.type(input, 'sao paulo{Tab}');
  await expect.poll(() => input.value).toBe('São Paulo');
  await userEvent.clear(input);
  await keys('{Tab}');
  await expect.poll(chosen).toEqual([CITIES[1], undefined]);
});

it("picks nothing on an IME's Enter", async () => {
  const { input, rows, chosen } = mountPicker({ items: CITIES });
  input.focus();
  await compose('山');
  await expect.poll(rows).toEqual(['山形']);
  await insert('山');
  await keys('{ArrowDown}');
  // oxlint-disable-next-line typescript/no-deprecated -- it is how Safari marks that Enter
  input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229, bubbles: true }));
  expect([input.value, chosen()]).toEqual(['山', []]);
});

it("follows a form's reset to other values", async () => {
  let form;
  const Trip = ({ onForm }) => {
    const own = useForm(group({ city: choice({ items: CITIES }) }), {
      initialValues: { city: 'sal' },
    });
    onForm(own);
    return (
      <Form form={own}>
        <SearchPicker field={own.fields.city} />
      </Form>
    );
  };
  const { part } = mount(<Trip onForm={(own) => (form = own)} />);
  form.reset({ city: 'lod' });
  await pause();
  expect([part('input').value, form.getValues()]).toEqual(['Łódź', { city: 'lod' }]);
});

it('takes a paste after its dialog has been closed by Escape', async () => {
  const paste = await copy('Sal');
  const view = mountPicker({ items: CITIES, presentation: 'dialog' }, { defaultValue: 'sao' });
  view.input.focus();
  for (let round = 0; round < 3; round++) {
    await paste();
    await expect.poll(view.rows).toEqual(['Salvador']);
    await keys('{Escape}');
    await expect.poll(view.rows).toEqual([]);
  }
});
