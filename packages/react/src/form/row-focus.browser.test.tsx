import { checkbox, choice, field, group, list, richText } from '@fieldwright/core';
import {
  Checkbox,
  CustomTextField,
  Form,
  RadioGroup,
  SubmitButton,
  useForm,
  useInput,
  useList,
} from '@fieldwright/react';
import { RichTextArea } from '@fieldwright/react/editor';
import { Dialog } from 'radix-ui';
import { Fragment, StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  addToPage,
  keys,
  mount,
  nextFrames,
  textAndCaret,
} from '../../../../tests/support/browser.tsx';
import { Toggle } from '../../../../tests/support/toggle.tsx';

const Box = ({ of, ...props }) => (
  <input aria-label={of.name} {...useInput(of).inputProps} {...props} />
);

const Button = ({ id, ...props }) => (
  <button type="button" id={id} {...props}>
    {id}
  </button>
);

const drawBoxes = ({ fields }) => (
  <>
    <Box of={fields.sku} />
    <Box of={fields.qty} />
  </>
);

function Rows({ of, draw = drawBoxes, Row = 'li', wrapButton = (each) => each, ...props }) {
  const { hasAdd = true, keyOf = (row) => row.key, focusNew } = props;
  const { rows, add, insert, remove, move, error, errorProps } = useList(of, { focusNew });
  return (
    <div id={`${of.name}-box`}>
      {rows.map((row, index) => (
        <Row key={keyOf(row, index)}>
          {draw(row)}
          {wrapButton(<Button id={`remove-${row.name}`} onClick={() => remove(index)} />)}
          <Button id={`insert-${row.name}`} onClick={() => insert(index)} />
          <Button
            id={`down-${row.name}`}
            disabled={index === rows.length - 1}
            onClick={() => move(index, index + 1)}
          />
        </Row>
      ))}
      <p {...errorProps}>{error}</p>
      {hasAdd && <Button id={`add-${of.name}`} onClick={add} />}
    </div>
  );
}

const line = group({ id: field(), sku: field(), qty: field() });
const linesOf = (ids) => [...ids].map((id) => ({ id, sku: id, qty: `${id}-qty` }));

function mountRows({ row = line, lines = linesOf('abc'), min = 0, ...more } = {}) {
  const { container = addToPage(), around = (each) => each, ...props } = more;
  const declaration = group({ title: field(), lines: list(row, { min }) });
  const page = {};
  function Page({ values }) {
    const form = useForm(declaration, { initialValues: { lines: values } });
    Object.assign(page, { form });
    return around(
      <Form form={form}>
        <Box of={form.fields.title} />
        <Rows of={form.fields.lines} {...props} />
        <SubmitButton>Send</SubmitButton>
      </Form>,
    );
  }
  const draw = (values) => (
    <StrictMode>
      <Page values={values} />
    </StrictMode>
  );
  const view = mount(draw(lines), container);
  const root = container.getRootNode();
  const get = (name) => root.querySelector(`[name="${name}"],[id="${name}"]`);
  return {
    form: page.form,
    get,
    load: (values) => view.render(draw(values)),
    press: (id) => userEvent.click(get(id)),
    /** The text of the input that has focus, or else the id of what has. */
    focused: () => root.activeElement?.value || root.activeElement?.id,
  };
}

describe('when the row that holds focus is removed', () => {
  it.each([
    ['in an element', {}],
    ['with no element around it', { Row: Fragment }],
    ['whose button is in a portal', { wrapButton: (each) => createPortal(each, document.body) }],
  ])('focus goes to the next row, the one before, then Add, for a row %s', async (_how, props) => {
    const { press, focused } = mountRows(props);
    await press('remove-lines.1');
    expect(focused()).toBe('c');
    await press('remove-lines.1');
    expect(focused()).toBe('a');
    await press('remove-lines.0');
    expect(focused()).toBe('add-lines');
  });

  it.each([
    ["the store's remove", ({ form }) => form.fields.lines.remove(2), 'b'],
    ['setValues', ({ form }) => form.setValues({ lines: linesOf('a') }), 'a'],
    ['a reset', ({ form }) => form.reset({ lines: linesOf('ab') }), 'b'],
    ['a load', ({ load }) => load(linesOf('ab')), 'b'],
    ['emptying the list', ({ form }) => form.setValues({ lines: [] }), 'add-lines'],
  ])('by %s, focus goes to a neighbour', async (_how, remove, neighbour) => {
    for (const holder of ['lines.2.qty', 'remove-lines.2']) {
      const container = addToPage();
      const page = mountRows({ container });
      page.get(holder).focus();
      remove(page);
      await expect.poll(page.focused).toBe(neighbour);
      container.remove();
    }
  });

  it('by a load that reorders the rest, focus goes to the row that was next', async () => {
    const { get, load, focused } = mountRows();
    get('lines.1.qty').focus();
    load(linesOf('ca'));
    await expect.poll(focused).toBe('c');
  });

  it('along with others, focus goes to the neighbour of that row', async () => {
    const { form, get, focused } = mountRows({ lines: linesOf('abcde') });
    get('remove-lines.3').focus();
    form.fields.lines.remove(3);
    form.fields.lines.remove(0);
    await expect.poll(focused).toBe('e');
  });

  it('focus passes over a row that is disabled', async () => {
    const draw = ({ fields: { sku } }) => (
      <Box of={sku} disabled={sku.getSnapshot().value === 'b'} />
    );
    const { press, focused } = mountRows({ draw });
    await press('remove-lines.0');
    expect(focused()).toBe('c');
  });

  it('focus goes to the next button where rows have no fields on the page', async () => {
    const { press, focused } = mountRows({ draw: () => null });
    await press('remove-lines.1');
    expect(focused()).toBe('remove-lines.1');
  });

  it("focus goes to the list's message where it has no button", async () => {
    const { press, form } = mountRows({ lines: linesOf('a'), min: 1, hasAdd: false });
    await press('remove-lines.0');
    expect(document.activeElement.id).toBe(form.fields.lines.key);
  });

  it('focus goes to what held the rows where nothing else can take it', async () => {
    function Page() {
      const form = useForm(group({ lines: list(line) }), { initialValues: { lines: [{}] } });
      return <Rows of={form.fields.lines} hasAdd={false} />;
    }
    const { find } = mount(<Page />);
    await userEvent.click(find('button'));
    const box = document.activeElement;
    expect(box.id).toBe('lines-box');
    box.blur();
    expect(box.hasAttribute('tabindex')).toBe(false);
  });

  it('focus goes to the row before where rows are keyed by index', async () => {
    const { press, focused } = mountRows({ keyOf: (_row, index) => index });
    await press('remove-lines.2');
    expect(focused()).toBe('b');
  });

  it('in a shadow root, focus goes to a neighbour', async () => {
    const shadow = addToPage().attachShadow({ mode: 'open' });
    const container = shadow.appendChild(document.createElement('div'));
    const { get, focused } = mountRows({ container });
    get('remove-lines.0').focus();
    await keys('{Enter}');
    expect(focused()).toBe('b');
  });

  it.each(['li', Fragment])("in Radix's dialog, focus goes to a neighbour", async (Row) => {
    const around = (form) => (
      <Dialog.Root open>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Order</Dialog.Title>
          {form}
        </Dialog.Content>
      </Dialog.Root>
    );
    const { press, focused } = mountRows({ around, Row });
    await press('remove-lines.0');
    await nextFrames();
    expect(focused()).toBe('b');
  });

  it("focus stays where the app's own handler has sent it", async () => {
    const { form, get } = mountRows();
    get('remove-lines.0').focus();
    form.fields.lines.remove(0);
    get('title').focus();
    await nextFrames();
    expect(document.activeElement.name).toBe('title');
  });
});

it.each(['title', 'lines.2.qty', 'add-lines', undefined])(
  'leaves focus on %s as another row is removed',
  async (holder) => {
    const { form, get } = mountRows();
    const element = holder ? get(holder) : document.body;
    element.focus();
    form.fields.lines.remove(0);
    await nextFrames();
    expect([get('lines.0.sku').value, document.activeElement]).toEqual(['b', element]);
  },
);

describe('a row that is moved', () => {
  it.each(['page', 'shadow root'])('keeps focus and its caret in a %s', async (where) => {
    const host = addToPage();
    const parent = where === 'page' ? host : host.attachShadow({ mode: 'open' });
    const container = parent.appendChild(document.createElement('div'));
    const { form, get, focused } = mountRows({ container });
    const input = get('lines.0.qty');
    input.focus();
    input.setSelectionRange(1, 1);
    form.fields.lines.move(0, 2);
    await expect.poll(() => input.name).toBe('lines.2.qty');
    expect([focused(), textAndCaret(input)]).toEqual(['a-qty', 'a|-qty']);
  });

  it('keeps focus on its button, and in its first field once that is disabled', async () => {
    const { get, focused } = mountRows();
    get('down-lines.0').focus();
    await keys('{Enter}');
    expect(focused()).toBe('down-lines.1');
    await keys('{Enter}');
    expect([focused(), document.activeElement.name]).toEqual(['a', 'lines.2.sku']);
  });
});

describe('in nested lists', () => {
  const nested = {
    row: group({ sku: field(), tags: list(field()) }),
    lines: [
      { sku: 'a', tags: ['a1', 'a2'] },
      { sku: 'b', tags: ['b1'] },
    ],
    draw: ({ fields }) => (
      <>
        <Box of={fields.sku} />
        <Rows of={fields.tags} Row="div" draw={(tag) => <Box of={tag} />} focusNew />
      </>
    ),
  };

  it('focus stays in the list whose row has gone', async () => {
    const { press, focused } = mountRows(nested);
    await press('remove-lines.0.tags.1');
    expect(focused()).toBe('a1');
    await press('remove-lines.0.tags.0');
    expect(focused()).toBe('add-lines.0.tags');
    await keys('{Enter}');
    expect(document.activeElement.name).toBe('lines.0.tags.0');
  });

  it('focus goes by the row that held it when both lose rows at once', async () => {
    const { form, get, focused } = mountRows(nested);
    get('remove-lines.1.tags.0').focus();
    form.setValues({ lines: [{ sku: 'a', tags: ['a1'] }] });
    await expect.poll(focused).toBe('a');
  });
});

const viewModel = { label: 'Row' };

describe.each([
  ['CustomTextField', field(), 'x', CustomTextField, 'input'],
  ['Checkbox', checkbox(), true, Checkbox, '[type=checkbox]'],
  ['RadioGroup', choice({ items: ['s', 'm'] }), 'm', RadioGroup, '[type=radio]:checked'],
  ['useControl', checkbox(), true, ({ field: of }) => <Toggle of={of} />, '[role=switch]'],
  ['RichTextArea', richText(), [{ text: 'x' }], RichTextArea, '[contenteditable]'],
])('a row of one %s', (_name, row, value, Control, selector) => {
  const draw = (store) => <Control field={store} viewModel={viewModel} />;
  const indexOfFocus = () =>
    [...document.querySelectorAll('li')].findIndex((each) => each.matches(':focus-within'));

  it('takes focus from a removed row', async () => {
    const { press } = mountRows({ row, lines: [value, value, value], draw });
    await press('remove-lines.1');
    expect([indexOfFocus(), document.activeElement.matches(selector)]).toEqual([1, true]);
  });

  it('gives focus away when it is removed', async () => {
    const { form } = mountRows({ row, lines: [value, value], draw });
    document.querySelector('li').querySelector(selector).focus();
    form.fields.lines.remove(0);
    await nextFrames();
    expect([indexOfFocus(), document.activeElement.matches(selector)]).toEqual([0, true]);
  });

  it('takes focus when it is new', async () => {
    const { press } = mountRows({ row, lines: [value], draw, focusNew: true });
    await press('add-lines');
    await nextFrames();
    const isOnControl = document.activeElement.matches(selector.replace(':checked', ''));
    expect([indexOfFocus(), isOnControl]).toEqual([1, true]);
  });
});

describe('focusNew', () => {
  it('focuses the row that add or insert has made, within the click', async () => {
    const { get, press, form } = mountRows({ focusNew: true });
    let withinClick;
    const note = () => (withinClick = document.activeElement.name);
    window.addEventListener('click', note, { once: true });
    await press('add-lines');
    await keys('d');
    await press('insert-lines.1');
    await keys('e');
    expect(form.getValues().lines.map(({ sku }) => sku)).toEqual(['a', 'e', 'b', 'c', 'd']);
    expect([withinClick, document.activeElement]).toEqual(['lines.3.sku', get('lines.1.sku')]);
  });

  it('goes by page order, past what is read-only, and unfolds the row', async () => {
    const draw = ({ fields }) => (
      <details>
        <Box of={fields.id} readOnly />
        <Box of={fields.qty} />
        <Box of={fields.sku} />
      </details>
    );
    const { press } = mountRows({ draw, focusNew: true });
    await press('add-lines');
    expect(document.activeElement.name).toBe('lines.3.qty');
  });

  it('leaves focus alone for rows that are loaded, set or added through the store', async () => {
    const { form, get, load } = mountRows({ focusNew: true });
    await nextFrames();
    expect(document.activeElement).toBe(document.body);
    get('title').focus();
    load(linesOf('abcd'));
    form.setValues({ lines: linesOf('abcde') });
    form.fields.lines.add();
    await nextFrames();
    expect([!!get('lines.5.sku'), document.activeElement.name]).toEqual([true, 'title']);
  });

  it('is off by default', async () => {
    const { press, focused } = mountRows();
    await press('add-lines');
    await nextFrames();
    expect(focused()).toBe('add-lines');
  });
});
