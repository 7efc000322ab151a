import { FieldwrightProvider } from '@fieldwright/react';
import { DateField } from '@fieldwright/react/pickers';
import { StrictMode } from 'react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import {
  createForm,
  keys,
  mount,
  pause,
  undo,
  violationsIn,
} from '../../../../tests/support/browser.tsx';

function mountDate(viewModel, props = {}, locale = 'en-US') {
  const onValueChange = vi.fn();
  const { Form, posts } = createForm();
  const view = mount(
    <StrictMode>
      <FieldwrightProvider locale={locale}>
        <Form>
          <DateField
            name="day"
            viewModel={{ label: 'Day', ...viewModel }}
            onValueChange={onValueChange}
            {...props}
          />
        </Form>
      </FieldwrightProvider>
    </StrictMode>,
  );
  const focusedDay = () => document.activeElement.getAttribute('aria-label');
  const isOpen = () => view.part('popover').matches(':popover-open');
  return {
    ...view,
    posts,
    focusedDay,
    isOpen,
    values: () => onValueChange.mock.calls.map(([value]) => value),
  };
}

const SLOW = { timeout: 10_000 };

it('loads its calendar only when it is wanted', async () => {
  const isLoaded = () =>
    performance.getEntriesByType('resource').some(({ name }) => name.includes('/calendar.tsx'));
  performance.setResourceTimingBufferSize(10_000);
  const { input, part } = mountDate({ displayFormat: 'dd/MM/yyyy', initialValue: '2017-12-06' });
  expect([input.value, isLoaded()]).toEqual(['06/12/2017', false]);
  await userEvent.click(part('calendar-button'));
  await expect.poll(() => part('calendar'), SLOW).not.toBeNull();
  expect(isLoaded()).toBe(true);
});

it('opens on its value and picks by keyboard alone, as one edit that can be undone', async () => {
  const { input, part, focusedDay, isOpen, values, posts } = mountDate(
    { displayFormat: 'dd/MM/yyyy' },
    { defaultValue: '2017-12-06' },
  );
  input.focus();
  await keys('{Tab}{Enter}');
  await expect.poll(focusedDay, SLOW).toMatch(/December 6, 2017/);
  expect(await violationsIn(part('root'))).toEqual([]);
  await keys('{ArrowRight}{PageDown}{Enter}');
  expect([input.value, values(), isOpen(), document.activeElement, posts]).toEqual([
    '07/01/2018',
    ['2018-01-07'],
    false,
    part('calendar-button'),
    [],
  ]);

  await keys('{Enter}');
  await expect.poll(focusedDay).toMatch(/January 7, 2018/);
  await keys('{ArrowLeft}{Escape}');
  expect([input.value, isOpen(), document.activeElement]).toEqual([
    '07/01/2018',
    false,
    part('calendar-button'),
  ]);
  input.focus();
  await undo();
  expect(input.value).toBe('06/12/2017');
});

it('respects min and max, and opens within them', async () => {
  const { part, container, focusedDay } = mountDate({ min: '2031-03-10', max: '2031-03-20' });
  await userEvent.click(part('calendar-button'));
  await expect.poll(focusedDay, SLOW).toMatch(/March 10, 2031/);
  const days = [...container.querySelectorAll('[data-part=day]:not([data-disabled])')].map(
    (day) => day.textContent,
  );
  expect([days[0], days.at(-1), container.querySelector('[slot=next]').disabled]).toEqual([
    '10',
    '20',
    true,
  ]);
});

it.each([
  ['previous', '{PageDown}', '2031-03-10'],
  ['next', '{PageUp}', '2031-04-20'],
])(
  'turns to the %s month after a press at the end of its range',
  async (to, back, initialValue) => {
    const { part, focusedDay } = mountDate({ min: '2031-03-10', max: '2031-04-20', initialValue });
    const month = () => part('calendar').querySelector('select').value;
    await userEvent.click(part('calendar-button'));
    await expect.poll(focusedDay, SLOW).toMatch(/2031/);
    const first = month();
    await userEvent.click(part(to), { force: true });
    // Longer than React Aria waits for a click.
    await pause(200);
    part('calendar').querySelector('[data-part=day][tabindex="0"]').focus();
    await keys(back);
    expect(month()).not.toBe(first);
    await userEvent.click(part(to));
    expect(month()).toBe(first);
  },
);

it('follows the locale, and reaches a far year by pointer', async () => {
  const { part, find, input } = mountDate({ initialValue: '2017-12-06' }, {}, 'de-DE');
  await userEvent.click(part('calendar-button'));
  await expect.poll(() => find('th')?.textContent, SLOW).toBe('M');
  const [month, year] = part('calendar').querySelectorAll('select');
  await userEvent.selectOptions(year, '1960');
  await userEvent.selectOptions(month, 'März');
  await page.getByRole('button', { name: /15\. März 1960/ }).click();
  expect(input.value).toBe('15.03.1960');
});

it.each(['America/Los_Angeles', 'Pacific/Kiritimati'])(
  'picks the same day in %s',
  async (timezoneId) => {
    await cdp().send('Emulation.setTimezoneOverride', { timezoneId });
    onTestFinished(async () => {
      await cdp().send('Emulation.setTimezoneOverride', { timezoneId: '' });
    });
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(timezoneId);
    const { part, values } = mountDate({ initialValue: '2027-03-15' });
    await userEvent.click(part('calendar-button'));
    await page.getByRole('button', { name: /March 1, 2027/ }).click();
    expect(values()).toEqual(['2027-03-01']);
  },
);
