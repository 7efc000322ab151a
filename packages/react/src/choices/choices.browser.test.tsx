import { checkbox, checkGroup, choice, group, validateForm } from '@fieldwright/core';
import {
  Checkbox,
  CheckboxGroup,
  Form,
  RadioGroup,
  Select,
  SubmitButton,
  useForm,
  useWatch,
} from '@fieldwright/react';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  createForm,
  fill,
  keys,
  mount,
  pause,
  serve,
  violationsIn,
} from '../../../../tests/support/browser.tsx';
import { submittedTo } from '../../../../tests/support/form-page.tsx';

const PLANS = [
  { id: 1, name: 'Old', disabled: true },
  { id: 2, name: 'Free' },
  { id: 3, name: 'Team' },
];
const WAYS = ['email', 'push', 'sms'];

const profile = group({
  terms: checkbox({ required: true }),
  alerts: checkGroup({ items: WAYS, max: 2, saveUnselected: true }),
  size: choice({ items: ['S', 'M'] }),
  plan: choice({ items: PLANS }),
  expiry: choice({
    columns: [
      ['08', '09'],
      [30, 31],
    ],
    displayFormat: '{0}/{1}',
  }),
});

const VALUE = {
  terms: true,
  alerts: { email: false, push: true, sms: false },
  size: 'M',
  plan: 3,
  expiry: '09/31',
};

function Profile({ isDisabled, ...options }) {
  const form = useForm(profile, options);
  const { terms, alerts, size, plan, expiry } = form.fields;
  return (
    <Form form={form}>
      <fieldset disabled={isDisabled}>
        <Checkbox field={terms}>Terms</Checkbox>
        <CheckboxGroup field={alerts} viewModel={{ label: 'Alerts' }} />
        <RadioGroup field={size} viewModel={{ label: 'Size' }} />
        <Select field={plan} viewModel={{ label: 'Plan' }} />
        <Select field={expiry} viewModel={{ label: 'Expiry', columnLabels: ['Month', 'Year'] }} />
      </fieldset>
      <SubmitButton>Send</SubmitButton>
      <button type="reset">Reset</button>
    </Form>
  );
}

const errorsIn = (container) =>
  [...container.querySelectorAll('[data-part=error]')].map((each) => each.textContent);
const posted = (container) => validateForm(profile, new FormData(container.querySelector('form')));
const labelled = (name) => page.getByLabelText(name, { exact: true });

function mountProfile(props = {}) {
  const onSubmit = vi.fn();
  return {
    ...mount(
      <StrictMode>
        <Profile onSubmit={onSubmit} {...props} />
      </StrictMode>,
    ),
    onSubmit,
  };
}

describe('in a form', () => {
  it('are filled in by keyboard alone, with the value that the server gets', async () => {
    const { find, container, onSubmit } = mountProfile();
    find('[type=checkbox]').focus();
    await keys(' {Tab}{Tab} {Tab}{Tab}{ArrowDown}{Tab}T{Tab}09{Tab}31{Tab}{Enter}');
    expect([submittedTo(onSubmit), posted(container).value]).toEqual([[VALUE], VALUE]);
  });

  it('are filled in by pointer, and reset', async () => {
    const { container, onSubmit } = mountProfile({ initialValues: { size: 'S', plan: 2 } });
    for (const name of ['Terms', 'push', 'M']) await page.getByText(name, { exact: true }).click();
    for (const [name, option] of [
      ['Plan', 'Team'],
      ['Month', '09'],
      ['Year', '31'],
    ])
      await labelled(name).selectOptions(option);
    await page.getByText('Send').click();
    expect(submittedTo(onSubmit)).toEqual([VALUE]);
    await page.getByText('Reset').click();
    await expect.poll(() => posted(container).partial).toEqual({ size: 'S', plan: 2 });
    expect(errorsIn(container).join('')).toBe('');
  });

  it('show their errors, focus the first, and pass axe', async () => {
    const { container } = mountProfile({ initialValues: { terms: true } });
    await page.getByText('Send').click();
    const choose = 'Choose one of the options';
    expect(errorsIn(container)).toEqual(['', 'Choose at least 1 item', choose, choose, choose]);
    expect(document.activeElement.value).toBe('email');
    expect(await violationsIn(container)).toEqual([]);
  });

  it('show an error when a group is left, not between its boxes', async () => {
    const { container, find } = mountProfile();
    find('[value=email]').focus();
    await keys(' {Tab} {Tab} ');
    expect([
      errorsIn(container)[1],
      find('[data-fieldwright=checkbox-group]').dataset.focusState,
    ]).toEqual(['', 'active']);
    await keys('{Tab}');
    await expect.poll(() => errorsIn(container)[1]).toBe('Choose at most 2 items');
  });

  it('keep and post their values when disabled', async () => {
    const { container, onSubmit } = mountProfile({ isDisabled: true, initialValues: VALUE });
    await page.getByText('Send').click();
    expect([submittedTo(onSubmit), posted(container).value]).toEqual([[VALUE], VALUE]);
  });

  it.each([[['change']], [['input']], [[]]])(
    'follow a select that autofill sets, with the events %j',
    async (events) => {
      const { find, onSubmit } = mountProfile({ initialValues: { ...VALUE, plan: 2 } });
      fill(find('[name=plan]'), '3', ...events);
      await page.getByText('Send').click();
      expect(submittedTo(onSubmit)).toEqual([VALUE]);
    },
  );

  it('keep what was chosen before hydration', async () => {
    const onSubmit = vi.fn();
    const served = serve(
      <Profile
        onSubmit={onSubmit}
        initialValues={{ size: 'S', alerts: { email: true }, expiry: '09/31' }}
      />,
    );
    for (const name of ['Terms', 'email', 'push', 'M']) await labelled(name).click();
    await labelled('Plan').selectOptions('Team');
    await served.hydrate();
    await page.getByText('Send').click();
    expect(submittedTo(onSubmit)).toEqual([VALUE]);
  });
});

describe('alone', () => {
  it('are optional until required, in a plain form, and post', async () => {
    const { Form: Plain, posts } = createForm();
    const { container } = mount(
      <Plain>
        <Checkbox name="news" viewModel={{ label: 'News', initialValue: true }} disabled />
        <CheckboxGroup name="ways" viewModel={{ label: 'Ways', items: WAYS }} />
        <RadioGroup required name="size" viewModel={{ label: 'Size', items: ['S', 'M'] }} />
        <Select name="plan" viewModel={{ items: PLANS, selectFirst: true }} />
      </Plain>,
    );
    await page.getByText('Send').click();
    expect([errorsIn(container), posts]).toEqual([['', '', 'Choose one of the options', ''], []]);
    await keys(' {Enter}');
    expect(posts).toEqual([{ news: 'on', size: 'S', plan: '2' }]);
  });

  it('give their callbacks whole items, and follow a parent without telling it', async () => {
    const [onItem, onItems, onValue] = [vi.fn(), vi.fn(), vi.fn()];
    const draw = (value) => (
      <>
        <Select
          value={value}
          onSelectionChange={onItem}
          onValueChange={onValue}
          viewModel={{ label: 'Plan', items: PLANS, toValue: ({ name }) => name }}
        />
        <CheckboxGroup onSelectionChange={onItems} viewModel={{ label: 'Plans', items: PLANS }} />
        <Checkbox value={value === 'Team'}>Is team</Checkbox>
      </>
    );
    const { render, find } = mount(draw(''));
    await labelled('Plan').selectOptions('Free');
    await labelled('Team').click();
    render(draw('Team'));
    expect([
      onItem.mock.calls,
      onItems.mock.calls,
      onValue.mock.calls.map(([value]) => value),
    ]).toEqual([[[PLANS[1]]], [[[PLANS[2]]]], ['Free']]);
    expect([find('select').value, labelled('Is team').element().checked]).toEqual(['3', true]);
  });

  it('take a look for each state, and a label on either side', async () => {
    const viewModel = {
      labelSide: 'leading',
      selected: { icon: '★', tintColor: 'rgb(255, 0, 0)', size: 30 },
      unselected: { icon: '☆' },
    };
    const { part } = mount(<Checkbox viewModel={viewModel}>Star</Checkbox>);
    expect(part('option').textContent).toBe('Star☆');
    await userEvent.click(part('input'));
    const { color, fontSize } = getComputedStyle(part('icon'));
    expect([part('option').textContent, color, fontSize]).toEqual([
      'Star★',
      'rgb(255, 0, 0)',
      '30px',
    ]);
  });
});

describe('chained selects', () => {
  const CITIES = { NY: ['Albany', 'Springfield'], MA: ['Boston', 'Springfield'] };
  const place = group({ state: choice({ items: ['NY', 'MA'] }), city: choice() });

  function Place({ onForm, isLoading, selectFirst }) {
    const form = useForm(place, { initialValues: { state: 'NY', city: 'Albany' } });
    onForm(form);
    const items = CITIES[useWatch(form.fields.state, ({ value }) => value)];
    return (
      <Form form={form}>
        <Select field={form.fields.state} viewModel={{ label: 'State' }} />
        <Select
          field={form.fields.city}
          viewModel={{ label: 'City', items: isLoading ? [] : items, selectFirst }}
        />
      </Form>
    );
  }

  it.each([
    [false, ''],
    [true, 'Boston'],
  ])(
    'clear a choice that is no longer offered, and only that (selectFirst %s)',
    async (selectFirst, cleared) => {
      let form;
      const draw = (isLoading) => (
        <Place onForm={(given) => (form = given)} {...{ isLoading, selectFirst }} />
      );
      const { render } = mount(draw(true));
      const city = () => [form.getValues().city, labelled('City').element().value];
      expect(city()).toEqual(['Albany', 'Albany']);
      render(draw(false));
      await labelled('State').selectOptions('MA');
      await expect.poll(city).toEqual([cleared, cleared]);
      await labelled('City').selectOptions('Springfield');
      await labelled('State').selectOptions('NY');
      expect(city()).toEqual(['Springfield', 'Springfield']);
      await labelled('State').selectOptions('MA');
      form.reset();
      await pause();
      expect(city()).toEqual(['Albany', 'Albany']);
    },
  );

  it('work with no form', async () => {
    function Alone() {
      const [state, setState] = useState('NY');
      return (
        <>
          <Select
            value={state}
            onValueChange={setState}
            viewModel={{ label: 'State', items: ['NY', 'MA'] }}
          />
          <RadioGroup defaultValue="Albany" viewModel={{ label: 'City', items: CITIES[state] }} />
        </>
      );
    }
    const { find } = mount(<Alone />);
    await labelled('State').selectOptions('MA');
    await labelled('State').selectOptions('NY');
    expect(find('input:checked')).toBeNull();
  });
});
