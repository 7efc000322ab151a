import { CustomTextField } from '@fieldwright/react';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';

const CITIES = [
  { id: 'lis', name: 'Lisbon' },
  { id: 'a "b" \\ c]', name: 'Porto' },
];

const SLOW = { timeout: 20_000 };

vi.setConfig({ testTimeout: 60_000 });

const show = (element) => render(element, { wrapper: StrictMode });

const button = (name) => screen.getByRole('button', { name });

// Jest's jsdom is older than ours.
describe.each([
  ['a recent jsdom', []],
  ['a jsdom with no CSS and no PointerEvent', ['CSS', 'PointerEvent']],
])('in %s', (_name, missing) => {
  beforeEach(() => {
    const saved = missing.map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)]);
    for (const name of missing) delete globalThis[name];
    return () => {
      for (const [name, descriptor] of saved)
        if (descriptor) Object.defineProperty(globalThis, name, descriptor);
    };
  });

  it('a day is picked from a calendar, by pointer and by keyboard', async () => {
    show(<DateField defaultValue="2027-03-09" viewModel={{ label: 'Day' }} />);
    expect(screen.queryByRole('dialog')).toBeNull();
    await userEvent.click(button('Choose a date'));
    await userEvent.click(await screen.findByRole('button', { name: /March 15, 2027/ }, SLOW));
    expect(screen.getByLabelText('Day')).toHaveValue('03/15/2027');
    expect(screen.queryByRole('dialog')).toBeNull();

    await userEvent.keyboard('{Enter}');
    expect(screen.getByRole('dialog', { name: 'Choose a date' })).toBeVisible();
    await userEvent.keyboard('{ArrowRight}{Enter}');
    expect(screen.getByLabelText('Day')).toHaveValue('03/16/2027');
    expect(button('Choose a date')).toHaveFocus();
  });

  it.each([
    ['Escape', () => userEvent.keyboard('{Escape}')],
    ['a click outside', () => userEvent.click(document.body)],
    ['its button', () => userEvent.click(button('Show the error'))],
  ])("an error's popover opens, and is closed by %s", async (_way, dismiss) => {
    show(<CustomTextField error="Too short" viewModel={{ errorDisplay: 'button' }} />);
    expect([screen.queryByRole('tooltip'), screen.getAllByText('Too short').length]).toEqual([
      null,
      1,
    ]);
    await userEvent.click(button('Show the error'));
    expect(screen.getByRole('tooltip')).toHaveTextContent('Too short');
    await dismiss();
    expect(screen.queryByRole('tooltip')).toBeNull();
  });

  describe.each(['combobox', 'dialog'])('a search picker as a %s', (presentation) => {
    function showPicker(viewModel) {
      const onValueChange = vi.fn();
      show(
        <SearchPicker
          viewModel={{ label: 'City', presentation, ...viewModel }}
          onValueChange={onValueChange}
        />,
      );
      const values = () => onValueChange.mock.calls.map(([value]) => value);
      return { input: screen.getByRole('combobox', { name: 'City' }), values };
    }
    const rowCount = () => document.querySelectorAll('[role=option]').length;

    it('is chosen from by pointer and by keyboard', async () => {
      const { input, values } = showPicker({ items: CITIES });
      expect(screen.queryByRole('listbox')).toBeNull();
      await userEvent.click(input);
      await userEvent.click(screen.getByRole('option', { name: 'Lisbon' }));
      expect([input.value, screen.queryByRole('listbox')]).toEqual(['Lisbon', null]);
      expect(input).toHaveFocus();

      await userEvent.clear(input);
      await userEvent.keyboard('por{ArrowDown}{Enter}');
      expect([input.value, values().at(-1)]).toEqual(['Porto', CITIES[1].id]);
      await userEvent.click(input);
      await userEvent.keyboard('{Escape}');
      expect([screen.queryByRole('listbox'), screen.queryByRole('dialog')]).toEqual([null, null]);
    });

    it('shows a long list page by page, and finds what is far down', async () => {
      const items = Array.from({ length: 5000 }, (_item, index) => `Item ${index}`);
      const { input, values } = showPicker({ items });
      await userEvent.click(input);
      expect(rowCount()).toBe(100);
      await userEvent.keyboard('{ArrowDown}{End}');
      await waitFor(() => expect(rowCount()).toBe(200));
      fireEvent.scroll(screen.getByRole('listbox'));
      expect(rowCount()).toBe(300);
      await userEvent.paste('4999');
      await userEvent.click(screen.getByRole('option', { name: 'Item 4999' }));
      expect(values()).toEqual(['Item 4999']);
    });

    it('is chosen from what a server sends', async () => {
      const loadItems = async () => ({ items: CITIES, cursor: 2 });
      const { input, values } = showPicker({ loadItems });
      await userEvent.click(input);
      await userEvent.click(await screen.findByRole('option', { name: 'Lisbon' }));
      expect(values()).toEqual(['lis']);
    });
  });
});
