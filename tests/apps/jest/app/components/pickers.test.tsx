import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { button, textbox } from './queries';

const CITIES = ['Lisbon', 'Oslo', 'Osaka'];

test("DateField's calendar goes to another month, and closes on a pick", async () => {
  render(<DateField viewModel={{ label: 'Day', initialValue: '2027-03-01' }} />);
  await userEvent.click(button('Choose a date'));
  await screen.findByRole('grid');
  await userEvent.selectOptions(screen.getByRole('combobox', { name: /month/i }), 'April');
  await userEvent.click(button(/April 9, 2027/));
  expect(textbox('Day')).toHaveValue('04/09/2027');
  expect(screen.queryByRole('grid')).toBeNull();
});

describe.each([
  ['items', { items: CITIES }],
  [
    'loadItems',
    { loadItems: async (query: string) => CITIES.filter((city) => city.includes(query)) },
  ],
])('SearchPicker with %s', (_name, source) => {
  const options = () => screen.queryAllByRole('option').map((option) => option.textContent);

  test('chooses in a combobox', async () => {
    const onValueChange = jest.fn();
    render(<SearchPicker onValueChange={onValueChange} viewModel={{ label: 'City', ...source }} />);
    const city = screen.getByRole('combobox', { name: 'City' });
    await userEvent.type(city, 'Os');
    await waitFor(() => expect(options()).toEqual(['Oslo', 'Osaka']));
    await userEvent.click(screen.getByRole('option', { name: 'Osaka' }));
    expect(city).toHaveValue('Osaka');
    expect(onValueChange).toHaveBeenLastCalledWith('Osaka', expect.anything());
  });

  test('chooses by keys, in a list that has changed under them', async () => {
    render(<SearchPicker viewModel={{ label: 'City', ...source }} />);
    const city = screen.getByRole('combobox', { name: 'City' });
    await userEvent.type(city, 'Os');
    await waitFor(() => expect(options()).toEqual(['Oslo', 'Osaka']));
    await userEvent.keyboard('a{ArrowDown}');
    await waitFor(() => expect(options()).toEqual(['Osaka']));
    await userEvent.keyboard('{ArrowUp}{Enter}');
    expect(city).toHaveValue('Osaka');
  });

  test('chooses in a dialog', async () => {
    const onValueChange = jest.fn();
    const viewModel = { label: 'City', presentation: 'dialog' as const, ...source };
    render(<SearchPicker onValueChange={onValueChange} viewModel={viewModel} />);
    await userEvent.click(screen.getByLabelText('City', { selector: '[aria-haspopup]' }));
    await screen.findByRole('dialog');
    await userEvent.keyboard('Os');
    await waitFor(() => expect(options()).toEqual(['Oslo', 'Osaka']));
    await userEvent.click(screen.getByRole('option', { name: 'Osaka' }));
    expect(onValueChange).toHaveBeenLastCalledWith('Osaka', expect.anything());
    expect(screen.queryByRole('dialog')).toBeNull();
  });
});

test('SearchPicker adds, pastes and removes tags', async () => {
  const onValueChange = jest.fn();
  render(
    <SearchPicker
      onValueChange={onValueChange}
      viewModel={{ label: 'Cities', items: CITIES, multiple: true, allowCustom: true }}
    />,
  );
  await userEvent.type(screen.getByRole('combobox', { name: 'Cities' }), 'Osa');
  await userEvent.click(await screen.findByRole('option', { name: 'Osaka' }));
  await userEvent.keyboard('Porto{Enter}');
  await userEvent.paste('oslo, Rome');
  await userEvent.click(button('Remove Osaka'));
  expect(onValueChange).toHaveBeenLastCalledWith(['Oslo', 'Porto', 'Rome'], expect.anything());
});
