import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Booking } from './booking';

test('an unfinished phone number stops the booking', async () => {
  const user = userEvent.setup();
  const onBook = jest.fn();
  render(<Booking onBook={onBook} />);
  const phone = screen.getByRole('textbox', { name: 'Phone' });

  await user.type(phone, '202555');
  await user.click(screen.getByRole('button', { name: 'Book' }));

  expect(phone).toBeInvalid();
  expect(phone).toHaveAccessibleDescription('Enter a US phone number like (202) 555-0143');
  expect(onBook).not.toHaveBeenCalled();
});

test('a booking is sent as values', async () => {
  const user = userEvent.setup();
  const onBook = jest.fn();
  render(<Booking onBook={onBook} />);

  await user.type(screen.getByRole('textbox', { name: 'Phone' }), '2025550143');
  await user.click(screen.getByRole('button', { name: 'Choose a date' }));
  await user.click(await screen.findByRole('button', { name: /March 9, 2027/ }));
  await user.type(screen.getByRole('combobox', { name: 'City' }), 'os');
  await user.click(await screen.findByRole('option', { name: 'Oslo' }));
  await user.click(screen.getByRole('button', { name: 'Book' }));

  expect(screen.getByRole('textbox', { name: 'Phone' })).toHaveValue('(202) 555-0143');
  await waitFor(() =>
    expect(onBook).toHaveBeenCalledWith({ phone: '2025550143', day: '2027-03-09', city: 'Oslo' }),
  );
});
