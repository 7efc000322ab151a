import {
  containsDigit,
  createForm,
  createValidated,
  field,
  group,
  minLength,
  suggestEmail,
} from '@fieldwright/core';
import {
  AccessoryButton,
  Checkbox,
  CheckboxGroup,
  CustomTextField,
  ErrorSummary,
  Form,
  InputAccessory,
  Keypad,
  RadioGroup,
  RuleChecklist,
  Select,
  SubmitButton,
  TextArea,
  useFind,
} from '@fieldwright/react';
import { DetectedText } from '@fieldwright/react/detect';
import { RichTextArea } from '@fieldwright/react/editor';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import { useSpellCheck } from '@fieldwright/react/spelling';
import '@fieldwright/react/styles.css';
import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useRef } from 'react';
import { expect, test } from 'vitest';

// A user's stylesheet, as the selectors that the manual's page on styling gives.

const root = (kind: string) => `[data-fieldwright=${kind}][data-part=root]`;
const parts = (names: string) => names.split(' ').map((name) => `[data-part=${name}]`);
const within = (outer: string, inner: string[]) => inner.map((selector) => `${outer} ${selector}`);

const expectMatches = (...selectors: string[]) =>
  waitFor(() =>
    expect(selectors.filter((selector) => !document.querySelector(selector))).toEqual([]),
  );

const click = (selector: string) => userEvent.click(document.querySelector(selector)!);

test('the parts of a text field', async () => {
  render(
    <>
      <CustomTextField
        defaultValue="a"
        viewModel={{
          type: 'password',
          label: 'Password',
          description: 'Secret',
          borderStyle: 'line',
          clearButton: 'always',
          limit: 9,
          leadingView: { icon: '*' },
          trailingView: { text: '!' },
        }}
      />
      <CustomTextField viewModel={{ type: 'currency' }} />
      <CustomTextField viewModel={{ type: 'currency', currency: 'EUR', locale: 'de' }} />
      <CustomTextField defaultValue="4242" viewModel={{ type: 'creditCard' }} />
      <CustomTextField disabled />
      <CustomTextField error="No" viewModel={{ errorDisplay: 'button' }} />
      <TextArea defaultValue="a" viewModel={{ placeholder: 'Bio', mode: 'floating' }} />
    </>,
  );
  await expectMatches(
    ...within(
      `${root('text-field')}[data-type=password][data-border-style=line][data-focus-state=inactive][data-filled]`,
      parts('label description box leading icon input clear counter reveal trailing error warning'),
    ),
    '[data-part=symbol][data-side=leading]',
    '[data-part=symbol][data-side=trailing]',
    ...parts('badge error-button error-popover'),
    `${root('text-field')}[data-disabled]`,
    `${root('text-area')} [data-part=placeholder][data-floating]`,
  );
});

test('the states of a text field', async () => {
  render(
    <>
      <CustomTextField viewModel={{ label: 'Warned', rules: suggestEmail }} />
      <CustomTextField viewModel={{ label: 'Valid' }} />
      <CustomTextField viewModel={{ label: 'Pending', asyncRules: () => new Promise(() => {}) }} />
      <CustomTextField
        viewModel={{ label: 'Failed', asyncRules: () => Promise.reject(new Error()) }}
      />
      <CustomTextField viewModel={{ label: 'Over', limit: { limit: 1, overflow: 'allow' } }} />
      <CustomTextField viewModel={{ label: 'Full', limit: 1 }} />
    </>,
  );
  await userEvent.type(screen.getByLabelText('Warned'), 'kim@gmial.com');
  for (const label of ['Valid', 'Pending', 'Failed', 'Over', 'Full'])
    await userEvent.type(screen.getByLabelText(label), 'ab');
  await expectMatches(
    '[data-warning] [data-part=suggestion]',
    `${root('text-field')}[data-valid]`,
    '[data-pending] [data-part=spinner]',
    '[data-invalid] [data-part=retry]',
    '[data-part=counter][data-over]',
    '[data-part=counter][data-at-limit][data-refused]',
    '[data-focus-state=active] [data-part=notice]',
  );
});

test('a form and a checklist', async () => {
  const form = createForm(group({ name: field() }), { onSubmit: () => new Promise(() => {}) });
  const password = createValidated({ initialValue: '1', rules: [containsDigit, minLength(8)] });
  render(
    <Form form={form}>
      <ErrorSummary />
      <CustomTextField field={form.fields.name} />
      <RuleChecklist field={password} />
      <SubmitButton>Send</SubmitButton>
    </Form>,
  );
  await click(root('submit-button'));
  await expectMatches(
    '[data-fieldwright=form]',
    root('form-error'),
    ...within(root('error-summary'), parts('title list link')),
    ...within(root('checklist'), [
      '[data-part=rule][data-code=containsDigit][data-met]',
      '[data-part=rule][data-code=minLength]:not([data-met])',
    ]),
  );
  act(() => form.fields.name.setText('Kim'));
  await click(root('submit-button'));
  await expectMatches(`${root('submit-button')}[data-submitting]`);
});

test('choices', async () => {
  render(
    <>
      <Checkbox defaultValue viewModel={{ labelSide: 'leading' }}>
        Agree
      </Checkbox>
      <CheckboxGroup viewModel={{ items: ['a'] }} />
      <RadioGroup viewModel={{ items: ['a'] }} />
      <Select viewModel={{ columns: [['1'], ['2']], displayFormat: '{0}:{1}' }} />
    </>,
  );
  await expectMatches(
    `${root('checkbox')} [data-part=option][data-selected][data-label-side=leading]`,
    ...within(root('checkbox-group'), parts('option mark option-label')),
    ...within(root('radio-group'), parts('option mark option-label')),
    ...within(root('select'), parts('column literal')),
  );
});

test('a calendar', async () => {
  render(<DateField defaultValue="2027-03-01" />);
  await click('[data-part=calendar-button]');
  await expectMatches(
    ...parts('popover calendar calendar-header previous next'),
    '[data-part=day][data-selected]',
  );
});

test.each([
  ['combobox', 'combobox popover list item status'],
  ['dialog', 'dialog dialog-header title close search-bar list item status'],
] as const)('a search picker as a %s', async (presentation, names) => {
  render(<SearchPicker viewModel={{ label: 'City', items: ['Lisbon'], presentation }} />);
  await click(`${root('search-picker')} [data-part=options-button]`);
  await expectMatches(...parts(names));
});

test('an input view and an accessory', async () => {
  function Amount() {
    const ref = useRef<HTMLInputElement>(null);
    return (
      <>
        <CustomTextField ref={ref} viewModel={{ inputView: <Keypad /> }} />
        <InputAccessory control={ref}>
          <AccessoryButton action="done" />
        </InputAccessory>
      </>
    );
  }
  render(<Amount />);
  await click('input');
  await expectMatches(
    ...within(root('input-view'), parts('keypad key')),
    `${root('accessory')}[data-docked] [data-part=action][data-action=done]`,
  );
});

test('rich text and detected text', async () => {
  render(
    <>
      <RichTextArea defaultValue={[{ text: 'a', bold: true, italic: true, underline: true }]} />
      <RichTextArea viewModel={{ placeholder: 'Write' }} />
      <DetectedText text="See example.org" />
    </>,
  );
  await expectMatches(
    ...within(root('rich-text-area'), [
      ...parts('toolbar action sheet input placeholder'),
      '.fw-bold.fw-italic.fw-underline',
    ]),
    '[data-detected=link]',
  );
});

test('the marks of finding and of spelling', async () => {
  const loadDictionary = async () => ({ aff: 'SET UTF-8', dic: '1\nplum' });
  function Note() {
    const ref = useRef<HTMLTextAreaElement>(null);
    const find = useFind({ ref, query: 'plum' });
    const spelling = useSpellCheck({ ref, loadDictionary });
    return (
      <>
        <TextArea ref={ref} defaultValue="plum plum pulm" />
        <button onClick={find.next}>Find</button>
        <button onClick={() => void spelling.next()}>Spell</button>
      </>
    );
  }
  render(<Note />);
  await userEvent.click(screen.getByText('Find'));
  // These two properties are read by the marks themselves, and not by the stylesheet.
  await expectMatches(
    ...within('[data-part=find-highlights]', [
      'mark[data-current][style*="var(--fw-current-match-color"]',
      'mark[style*="var(--fw-match-color"]',
    ]),
  );
  await userEvent.click(screen.getByText('Spell'));
  await expectMatches('[data-part=spelling-highlights] mark');
});
