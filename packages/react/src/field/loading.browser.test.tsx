import { choice, createValidated, field, group, patternMask, richText } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import {
  Checkbox,
  CustomTextField,
  Form,
  mergeProps,
  Select,
  TextArea,
  useControl,
  useForm,
  useInput,
  useMask,
} from '@fieldwright/react';
import { RichTextArea } from '@fieldwright/react/editor';
import { SearchPicker } from '@fieldwright/react/pickers';
import { forwardRef, StrictMode, useEffect, useLayoutEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { compose, insert, mount, pause, serve } from '../../../../tests/support/browser.tsx';
import { KITS } from '../../../../tests/support/kits.tsx';

const CLEAN = { isDirty: false, cause: 'load' };

const draftOf = (answer) => JSON.stringify({ version: 1, values: { answer } });

/** A form of one control, and of a field by which a refetch differs from the last. */
function showRecord(declared, Control, answer, stored?: Promise<string>) {
  const declaration = group({ answer: declared, fetches: f.text() });
  const storage = { getItem: () => stored, setItem: vi.fn(), removeItem() {} };
  const draft = { key: 'record', storage, debounceMs: 0 };
  let form;
  let fetches = 0;
  function Record({ initialValues }) {
    const own = useForm(declaration, { initialValues, draft });
    useEffect(() => void (form = own), [own]);
    return (
      <Form form={own}>
        <Control field={own.fields.answer} />
      </Form>
    );
  }
  const draw = (value) => (
    <StrictMode>
      <Record initialValues={{ answer: value, fetches: fetches++ }} />
    </StrictMode>
  );
  const view = mount(draw(answer));
  const load = (value) => view.render(draw(value));
  return { view, form, storage, load, store: form.fields.answer };
}

const roundsIn = (useAnEffect) =>
  forwardRef(function Slider({ value, onChange, ...props }, ref) {
    useAnEffect(() => onChange(Math.round(value / 10) * 10), [value, onChange]);
    return (
      <button type="button" {...props} ref={ref} onClick={() => onChange(Number(value) + 10)} />
    );
  });

const kitOf = (Slider) =>
  function Kit({ field: store }) {
    const { value, setValue, controlProps } = useControl(store);
    return <Slider {...controlProps} value={value} onChange={setValue} />;
  };

function RoundsByItself({ field: store }) {
  const { value, setValue, controlProps } = useControl(store);
  useEffect(() => setValue(Math.round(value / 10) * 10), [value, setValue]);
  return <button type="button" {...controlProps} onClick={() => setValue(Number(value) + 10)} />;
}

const Bare = ({ field: store, ...props }) => <input {...useInput(store).inputProps} {...props} />;

const code = patternMask('##-##');
const Masked = ({ field: store }) => (
  <input {...mergeProps(useInput(store).inputProps, useMask(code).inputProps)} />
);

const PicksFirst = (props) => (
  <Select {...props} viewModel={{ items: ['a', 'b'], selectFirst: true }} />
);
const PicksFirstName = (props) => (
  <SearchPicker {...props} viewModel={{ items: ['a', 'b'], selectFirst: true }} />
);
const HasDefault = (props) => <Bare {...props} defaultValue="own" />;
const IsUrl = (props) => <Bare {...props} type="url" />;

const ROUNDING = {
  'a kit that rounds in an effect': kitOf(roundsIn(useEffect)),
  'a kit that rounds in a layout effect': kitOf(roundsIn(useLayoutEffect)),
  'a control that rounds by itself': RoundsByItself,
};

const ODD = 'a\tb\u00a0 \u200b\u2028';

/** Each has its declaration, its control, and two pairs of what is loaded and what the value becomes. */
const NORMALISED = {
  'CRLF in a text area': [field(), TextArea, ['a\r\nb', 'a\nb'], ['c\rd', 'c\nd']],
  'a line break in an input': [field(), CustomTextField, ['a\r\nb', 'ab'], ['c\nd', 'cd']],
  "a URL input's spaces": [field(), IsUrl, [' a ', 'a'], [' b ', 'b']],
  "an element's own default": [field(), HasDefault, [null, 'own'], ['new', 'new']],
  'a first item': [choice(), PicksFirst, [null, 'a'], ['b', 'b']],
  "a search's first item": [choice(), PicksFirstName, [null, 'a'], ['b', 'b']],
  'rich text': [
    richText(),
    RichTextArea,
    [[{ text: 'a\r\n' }, { text: '' }, { text: 'b', color: 'red' }], [{ text: 'a\nb' }]],
    [[{ text: ODD, bold: false }], [{ text: ODD }]],
  ],
  ...Object.fromEntries(
    Object.entries(ROUNDING).map(([name, Control]) => [
      name,
      [f.digits(), Control, [14, '10'], [27, '30']],
    ]),
  ),
};

describe.each(Object.entries(NORMALISED))('%s', (_name, [declared, Control, first, second]) => {
  it('is loaded with no edit, again in silence, and gives way to a newer value', async () => {
    const { store, form, storage, load } = showRecord(declared, Control, first[0]);
    for (const [given, value] of [first, second]) {
      load(given);
      await expect.poll(store.getSnapshot).toMatchObject({ value, ...CLEAN });
      const listener = vi.fn();
      const stop = store.subscribe(listener);
      load(given);
      await pause();
      stop();
      expect(listener).not.toHaveBeenCalled();
    }
    expect(form.getSnapshot().isDirty).toBe(false);
    expect(storage.setItem).not.toHaveBeenCalled();
  });

  it('leaves a lone store clean, after a reset too', async () => {
    const spec = Object.assign({}, declared, { initialValue: first[0] ?? '' });
    const store = createValidated(spec);
    const { find } = mount(
      <form>
        <Control field={store} />
      </form>,
    );
    await expect.poll(store.getSnapshot).toMatchObject({ value: first[1], ...CLEAN });
    store.setValue(second[1]);
    await pause();
    find('form').reset();
    await expect.poll(store.getSnapshot).toMatchObject({ value: first[1], isDirty: false });
  });
});

it("takes a mask's layout of a plain field for no edit", async () => {
  const { store, view, load } = showRecord(field(), Masked, '1234');
  const input = view.find('input:not([type=hidden])');
  await expect.poll(store.getSnapshot).toMatchObject({ value: '12-34', ...CLEAN });
  load('5678');
  await expect.poll(() => input.value.replace('-', '')).toBe('5678');
  expect(store.getSnapshot()).toMatchObject(CLEAN);
});

it("takes a server's line break in an input for no edit", async () => {
  const store = createValidated({ initialValue: 'a\nb' });
  await serve(<Bare field={store} />).hydrate();
  expect(store.getSnapshot()).toMatchObject({ value: 'ab', ...CLEAN });
});

it.each(Object.entries(ROUNDING))('takes a click on %s for an edit', async (_name, Control) => {
  const { store, view } = showRecord(f.digits(), Control, 14);
  view.find('button').click();
  expect(store.getSnapshot()).toMatchObject({ value: '20', isDirty: true, cause: 'edit' });
});

it.each(Object.entries(KITS))('%s is clean after a late load', async (_name, kit) => {
  const { store, load } = showRecord(kit.declare(), kit.Control, undefined);
  load(kit.kind === 'slider' ? 1 : kit.value);
  await pause();
  expect(store.getSnapshot()).toMatchObject({ value: kit.value, ...CLEAN });
});

it('reports a load to onValueChange, with its cause', () => {
  const onValueChange = vi.fn();
  const Control = (props) => <CustomTextField {...props} onValueChange={onValueChange} />;
  showRecord(field(), Control, 'a').load('b\nc');
  expect(onValueChange.mock.calls).toEqual([['bc', expect.objectContaining(CLEAN)]]);
});

describe('a prop', () => {
  it.each([
    [CustomTextField, field(), 'b', 'b'],
    [CustomTextField, f.date(), '2027-03-09T00:00:00Z', '2027-03-09'],
    [Select, choice({ items: ['a', 'b'] }), 'b', 'b'],
    [Checkbox, KITS['Radix checkbox'].declare(), true, true],
  ])('sets the value if it is `value` (%#)', (Control, declared, given, value) => {
    const store = createValidated(declared);
    mount(<Control field={store} value={null} />).render(<Control field={store} value={given} />);
    expect(store.getSnapshot()).toMatchObject({ value, isDirty: true, cause: 'set' });
  });

  it('loads the value if it is `defaultValue`, and is never dirty on the way', () => {
    const store = createValidated(field());
    const listener = vi.fn();
    store.subscribe(listener);
    const view = mount(<CustomTextField field={store} defaultValue="" />);
    view.render(<CustomTextField field={store} defaultValue={'a\nb'} />);
    expect(listener.mock.calls).toEqual([[expect.objectContaining({ value: 'ab', ...CLEAN })]]);
  });
});

/** Each brings a value to the field `answer`, once its control is in use. */
const LATE = {
  'a load'(declared, Control) {
    const record = showRecord(declared, Control, undefined);
    return { ...record, bring: record.load };
  },
  'a draft'(declared, Control) {
    const { promise, resolve } = Promise.withResolvers();
    const bring = (value) => resolve(draftOf(value));
    return { ...showRecord(declared, Control, undefined, promise), bring };
  },
};

describe.each(Object.entries(LATE))('%s that comes late', (_name, show) => {
  const CITIES = ['Lyon', 'Nice'];

  it('leaves a name that is being typed', async () => {
    const { view, store, bring } = show(choice({ items: CITIES }), SearchPicker);
    await userEvent.type(view.part('input'), 'Ly');
    bring('Nice');
    await expect.poll(() => store.getSnapshot().value).toBe('Nice');
    await pause();
    expect(view.part('input').value).toBe('Ly');
  });

  it('leaves a name that is being looked up', async () => {
    const answer = Promise.withResolvers();
    const viewModel = { loadItems: () => answer.promise };
    const { view, store, bring } = show(choice(), (props) => (
      <SearchPicker {...props} viewModel={viewModel} />
    ));
    await userEvent.type(view.part('input'), 'Lyon{Tab}');
    await expect.poll(() => store.getSnapshot().isPending).toBe(true);
    bring('Nice');
    await pause();
    expect([view.part('input').value, store.getSnapshot().isPending]).toEqual(['Lyon', true]);
    answer.resolve(CITIES);
    await expect.poll(store.getSnapshot).toMatchObject({ value: 'Lyon', cause: 'edit' });
  });

  it.each([
    [field(), TextArea, (text) => text],
    [richText(), RichTextArea, (text) => [{ text }]],
  ])('leaves a composition (%#)', async (declared, Control, valueOf) => {
    const { view, store, bring } = show(declared, Control);
    await userEvent.click(view.part('input'));
    await compose('に');
    bring(valueOf('late'));
    await pause();
    await insert('日');
    await expect.poll(() => store.getSnapshot().value).toEqual(valueOf('日'));
  });
});
