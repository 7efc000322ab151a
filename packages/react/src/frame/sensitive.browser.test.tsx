import { checkbox, checkGroup, choice, createValidated, field, richText } from '@fieldwright/core';
import { describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keys, mount, pause, serve } from '../../../../tests/support/browser.tsx';
import { RichTextArea } from '../editor.ts';
import {
  Checkbox,
  CheckboxGroup,
  CustomTextField,
  RadioGroup,
  Select,
  TextArea,
  useInput,
} from '../index.ts';
import { DateField, SearchPicker } from '../pickers.ts';

const items = [
  { id: 'ast', name: 'Asthma' },
  { id: 'gou', name: 'Gout' },
];
const columns = [
  ['01', '02'],
  ['30', '31'],
];

const OwnInput = ({ field: store, name }) => <input {...useInput(store, { name }).inputProps} />;
const Dialog = ({ viewModel, ...props }) => (
  <SearchPicker {...props} viewModel={{ ...viewModel, presentation: 'dialog' }} />
);

const TEXTS = ['hunter2', 'swordfish'];
const IDS = ['ast', 'gou'];
const oneOfItems = (options) => choice({ items, ...options });

/** `[name, control, declaration, two values, what each posts]` */
const CONTROLS = [
  ['a text field', CustomTextField, field, TEXTS],
  ['a text area', TextArea, field, TEXTS],
  ['useInput', OwnInput, field, TEXTS],
  [
    'a date field',
    DateField,
    (options) => field({ type: 'date', ...options }),
    ['1990-03-09', '1985-11-20'],
    [['03/09/1990'], ['11/20/1985']],
  ],
  ['a select', Select, oneOfItems, IDS],
  [
    'a select that starts on its first item',
    Select,
    (o) => oneOfItems({ ...o, selectFirst: true }),
    IDS,
  ],
  ['a select whose items have yet to load', Select, choice, IDS],
  [
    'columns',
    Select,
    (options) => choice({ columns, ...options }),
    ['01 31', '02 30'],
    [
      ['01', '31'],
      ['02', '30'],
    ],
  ],
  ['radio buttons', RadioGroup, oneOfItems, IDS],
  [
    'checkboxes',
    CheckboxGroup,
    (options) => checkGroup({ items, ...options }),
    [['ast'], ['gou']],
    [['ast'], ['gou']],
  ],
  ['a checkbox', Checkbox, checkbox, [true, false], [['on'], []]],
  ['useInput on a checkbox', OwnInput, checkbox, [true, false], [['on'], []]],
  ['a search picker', SearchPicker, oneOfItems, IDS],
  ['a search dialog', Dialog, oneOfItems, IDS],
  [
    'rich text',
    RichTextArea,
    richText,
    TEXTS.map((text) => [{ text }]),
    TEXTS.map((text) => [`[{"text":"${text}"}]`]),
  ],
];

/** Generated ids differ from one mount to the next. */
const withoutIds = (markup) => markup.replace(/react-aria\d*-|_r_\w+?_|:r\w+:/g, '');

const attributesIn = (container) =>
  Array.from(container.querySelectorAll('*'), ({ attributes }) =>
    Array.from(attributes, ({ name, value }) => withoutIds(`${name}=${value}`)).sort((a, b) =>
      a.localeCompare(b),
    ),
  );

const postOf = (view) => new FormData(view.find('form')).getAll('secret');

describe.each(CONTROLS)('sensitive on %s', (_name, Control, declare, values, given) => {
  const posts = given ?? values.map((value) => [value]);
  const draw = (store, viewModel) => (
    <form>
      <Control field={store} name="secret" aria-label="Secret" viewModel={viewModel} />
    </form>
  );
  const storeOf = (initialValue, sensitive = true) =>
    createValidated(declare({ initialValue, sensitive }));

  it("gives the same server's HTML whatever the value, and posts it once hydrated", async () => {
    const pages = values.map((value) => serve(draw(storeOf(value))));
    const [first, second] = [...document.querySelectorAll('form')].map((form) => form.innerHTML);
    expect(first).toBe(second);
    for (const [index, page] of pages.entries())
      expect(postOf(await page.hydrate())).toEqual(posts[index]);
  });

  it('has the same attributes whatever the value, through a change and a reset', async () => {
    const stores = values.map((value) => storeOf(value));
    const views = stores.map((store) => mount(draw(store)));
    const check = async (expected) => {
      await expect.poll(() => views.map(postOf)).toEqual(expected);
      expect(attributesIn(views[0].container)).toEqual(attributesIn(views[1].container));
    };
    await check(posts);
    for (const view of views) view.find('form').reset();
    await check(posts);
    stores.forEach((store, index) => store.setValue(values[1 - index]));
    await check(posts.toReversed());
    for (const view of views) view.find('form').reset();
    await check(posts);
  });

  // A bare input has no view model.
  it.skipIf(Control === OwnInput)('can be said by the view model', async () => {
    const views = values.map((value) => mount(draw(storeOf(value, false), { sensitive: true })));
    await expect.poll(() => views.map(postOf)).toEqual(posts);
    expect(attributesIn(views[0].container)).toEqual(attributesIn(views[1].container));
  });
});

it.each(['combobox', 'dialog'])('a sensitive %s takes a typed choice', async (presentation) => {
  const view = mount(
    <form>
      <SearchPicker name="secret" viewModel={{ items, presentation, sensitive: true }} />
    </form>,
  );
  await userEvent.click(view.input);
  await keys('Gou');
  await expect.poll(() => view.container.querySelectorAll('[role=option]').length).toBe(1);
  expect(view.container.querySelector('[value*=Gou]')).toBeNull();
  await userEvent.click(view.find('[role=option]'));
  await expect.poll(() => [view.input.value, postOf(view)]).toEqual(['Gout', ['gou']]);
  await pause();
  expect(view.container.innerHTML).not.toMatch(/gou(t|")/i);
});

it('sensitive rich text posts what is typed', async () => {
  const view = mount(
    <form>
      <RichTextArea name="secret" viewModel={{ sensitive: true }} />
    </form>,
  );
  await userEvent.click(view.find('[role=textbox]'));
  await keys('hunter2');
  await expect.poll(() => postOf(view)).toEqual(['[{"text":"hunter2"}]']);
  expect(attributesIn(view.container).join()).not.toContain('hunter2');
});
