import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  createForm,
  field,
  file,
  group,
  list,
  toFormState,
  validateForm,
  variant,
} from '../../index.ts';
import { formEngineOf } from '../../internal.ts';

const make = (name) => new File([name], name, { type: 'image/png' });
const [a, b] = ['a.png', 'b.png'].map(make);
const storedAs = (id, name = `${id}.png`) => ({ id, name, url: `/files/${id}`, size: 5 });
const [old, older] = [7, 8].map((id) => storedAs(id));

const product = group({
  title: field({ strategy: 'optional' }),
  manual: file({ strategy: 'optional' }),
  cover: file({ stored: true, strategy: 'optional' }),
  gallery: file({ stored: true, multiple: true, strategy: 'optional' }),
});
const initialValues = { cover: old, gallery: [old, older] };

function postOf(form) {
  const data = new FormData();
  for (const [name, entry] of formEngineOf(form).entries()) data.append(name, entry);
  return data;
}

const namesIn = (values) =>
  JSON.stringify(values, (_key, each) => (each instanceof File ? `File ${each.name}` : each));

it('posts what onSubmit gets, and tells each change', async () => {
  const onSubmit = vi.fn();
  const form = createForm(product, { initialValues, onSubmit });
  expect(form.getSnapshot().isDirty).toBe(false);
  form.setValues({ manual: a, cover: null, gallery: [b, older] });
  await form.submit();
  const [value, { changes }] = onSubmit.mock.calls[0];
  expect(namesIn(changes)).toBe(
    '{"manual":"File a.png","cover":null,"gallery":[{"id":"8"},"File b.png"]}',
  );
  expect(namesIn(validateForm(product, postOf(form)).value)).toBe(namesIn(value));
  form.reset();
  expect(form.getValues()).toMatchObject({ ...initialValues, manual: null });
});

it('is dirty under another file of the same name, and clean once changed back', () => {
  const form = createForm(product, { initialValues: { ...initialValues, manual: a } });
  form.setValues({ manual: make('a.png'), cover: { id: '7' } });
  expect(Object.keys(form.getChanges())).toEqual(['manual']);
  form.setValues({ manual: a });
  expect(form.getSnapshot().isDirty).toBe(false);
});

it('shows the new address of a stored file, and keeps a chosen one through a load', () => {
  const form = createForm(product, { initialValues });
  form.fields.gallery.setValue([a]);
  const cover = { ...old, url: '/signed/7' };
  formEngineOf(form).configure(product, { initialValues: { cover, gallery: [older] } });
  expect(form.getValues().cover).toEqual(cover);
  expect(form.getValues().gallery[0]).toBe(a);
  expect(Object.keys(form.getChanges())).toEqual(['gallery']);
});

describe('a load into an edited list of files', () => {
  const newer = storedAs(9);

  it.each([
    ['brings the files of a record that comes late', undefined, [a], [old], [old, a]],
    ['brings a file that is new', [old, older], [older, a], [old, older, newer], [older, newer, a]],
    ['takes out a file that has gone', [old, older], [old, older, a], [older], [older, a]],
    ['brings back none that was removed', [old, older], [], [old], []],
    ['adds none twice', [old], [old, newer, a], [old, newer], [old, newer, a]],
  ])('%s', (_name, before, edited, loaded, expected) => {
    const form = createForm(product, { initialValues: before && { gallery: before } });
    form.fields.gallery.setValue(edited);
    formEngineOf(form).configure(product, { initialValues: { gallery: loaded } });
    expect(namesIn(form.getValues().gallery)).toBe(namesIn(expected));
    expect(Object.keys(form.getChanges())).toEqual(['gallery']);
  });

  it.each([
    ['under its own name', [storedAs(1, 'a.png'), newer], [old, newer, a, b]],
    ['alone, under another', [storedAs(1)], [old, a, b]],
  ])('tells the files of others from an upload that comes back %s', async (_how, added, kept) => {
    const form = createForm(product, {
      initialValues,
      afterSubmit: 'rebase',
      async onSubmit() {
        form.fields.gallery.setValue([old, older, a, b]);
        return { values: { gallery: [old, ...added] } };
      },
    });
    form.fields.gallery.setValue([old, older, a]);
    await form.submit();
    expect(namesIn(form.getValues().gallery)).toBe(namesIn(kept));
  });

  it('leaves out what a draft that came first has removed', () => {
    const text = JSON.stringify({ version: 1, values: { gallery: [{ id: 8 }] } });
    const form = createForm(product, { draft: { key: 'k', storage: { getItem: () => text } } });
    formEngineOf(form).configure(product, { initialValues, draft: { key: 'k' } });
    expect(form.getValues().gallery).toMatchObject([{ id: 8 }]);
  });
});

it('says what to do about a stored file in a plain file field', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const form = createForm(product, { initialValues: { manual: old } });
  expect(log.mock.calls[0][0]).toContain('stored: true');
  expect(form.getSnapshot().isValid).toBe(false);
});

it("autosaves a file once, and takes the answer's stored file in its place", async () => {
  const onSave = vi.fn(() => ({ values: { cover: storedAs(9) } }));
  const form = createForm(product, { initialValues, autosave: { onSave } });
  form.fields.cover.setValue(a);
  await form.saveNow();
  expect(form.getValues().cover).toEqual(storedAs(9));
  form.fields.title.setValue('Lamp');
  await form.saveNow();
  expect(onSave.mock.calls.map(([changes]) => namesIn(changes))).toEqual([
    '{"cover":"File a.png"}',
    '{"title":"Lamp"}',
  ]);
});

it('takes part in when, across and derive, alike in the form and on the server', async () => {
  const optional = { strategy: 'optional' };
  const scans = group({
    front: file(),
    back: file(optional),
    title: field(),
    note: field(optional),
  })
    .when('note', ['back'], ({ back }) => !!back)
    .across(['front', 'back'], ({ front, back }) => front.name !== back?.name || 'The same')
    .derive('title', ['front'], ({ front }) => front.name);
  const onSubmit = vi.fn();
  const form = createForm(scans, { onSubmit });
  form.setValues({ front: a, back: a, note: 'Torn' });
  await form.submit();
  expect(form.fields.back.getSnapshot().error).toBe('The same');
  expect(validateForm(scans, postOf(form)).errors).toEqual({ back: ['The same'] });
  form.setValues({ back: null });
  await form.submit();
  for (const value of [onSubmit.mock.calls[0][0], validateForm(scans, postOf(form)).value])
    expect(namesIn(value)).toBe('{"front":"File a.png","title":"a.png"}');
});

it("keeps a file that is added during a save, and a removal of a declaration's own", async () => {
  const album = group({
    gallery: product.fields.gallery,
    cover: file({ stored: true, strategy: 'optional', initialValue: old }),
  });
  const form = createForm(album, {
    afterSubmit: 'rebase',
    async onSubmit() {
      form.fields.gallery.setValue([a, b]);
      return { values: { gallery: [storedAs(1)], cover: null } };
    },
  });
  form.fields.gallery.setValue([a]);
  form.fields.cover.setValue(null);
  await form.submit();
  expect(namesIn(form.getChanges())).toBe('{"gallery":["File a.png","File b.png"]}');
  expect(form.getValues().cover).toBeNull();
});

describe('new rows that come back with ids', () => {
  const id = field({ strategy: 'optional' });
  const row = group({ id, note: field({ strategy: 'optional' }), scan: file({ stored: true }) });

  async function save(added, rows) {
    const form = createForm(group({ rows: list(row) }), {
      initialValues: { rows: [] },
      afterSubmit: 'rebase',
      onSubmit: () => ({ values: { rows } }),
    });
    for (const values of added) form.fields.rows.add(values);
    const before = form.fields.rows.getSnapshot().rows;
    await form.submit();
    expect(form.getSnapshot().isDirty).toBe(false);
    return before.map(({ fields }) => fields.id.getSnapshot().value);
  }

  it('are known by the names of their files', async () => {
    const rows = [
      { id: 'B', scan: storedAs(2, 'b.png') },
      { id: 'A', scan: storedAs(1, 'a.png') },
    ];
    expect(await save([{ scan: a }, { scan: b }], rows)).toEqual(['A', 'B']);
  });

  it('are known by the rest, where the server renames files', async () => {
    const rows = [
      { id: 'B', note: 'back', scan: storedAs(2) },
      { id: 'A', note: 'front', scan: storedAs(1) },
    ];
    const added = [
      { note: 'front', scan: a },
      { note: 'back', scan: b },
    ];
    expect(await save(added, rows)).toEqual(['A', 'B']);
  });
});

describe('a draft', () => {
  function reload(declaration, options, edit, text = null) {
    const storage = {
      getItem: () => text,
      setItem: (_key, next) => (text = next),
      removeItem() {},
    };
    const open = () => {
      const form = createForm(declaration, options);
      return { form, draft: formEngineOf(form).keepDraft(() => ({ key: 'k', storage })) };
    };
    const first = open();
    edit(first.form);
    first.draft.stop();
    const { form, draft } = open();
    draft.stop();
    return { text, values: form.getValues() };
  }

  it('holds nothing of chosen files, and leaves a replaced one as it was', () => {
    const { text, values } = reload(product, { initialValues }, (form) =>
      form.setValues({ title: 'Lamp', manual: a, cover: a, gallery: [old, older, b] }),
    );
    expect(JSON.parse(text).values).toEqual({ title: 'Lamp' });
    expect(values).toEqual({ ...initialValues, title: 'Lamp', manual: null });
  });

  it('remembers that stored files were removed, and no address', () => {
    const { text, values } = reload(product, { initialValues }, (form) =>
      form.setValues({ cover: null, gallery: [older, a] }),
    );
    expect(text).not.toMatch(/\/files|a\.png/);
    expect(values).toMatchObject({ cover: null, gallery: [older] });
  });

  it.each([{}, { id: field({ strategy: 'optional' }) }])(
    'keeps the stored files of rows, and gives others none (%#)',
    (more) => {
      const form = group({
        rows: list(group({ ...product.fields, ...more })),
        scans: list(file()),
      });
      const options = { initialValues: { rows: [{ id: '1', cover: old }] } };
      const { text, values } = reload(form, options, ({ fields }) => {
        fields.rows.insert(0, { title: 'New', manual: a, cover: a, gallery: [b] });
        fields.scans.add(a);
      });
      expect(text).not.toMatch(/[ab]\.png/);
      expect(values.rows).toMatchObject([
        { title: 'New', manual: null, cover: null, gallery: [] },
        { cover: { id: 7, name: '7.png' } },
      ]);
      expect(values.scans).toEqual([null]);
    },
  );

  it('restores nothing that is no stored file', () => {
    const text = JSON.stringify({ version: 1, values: { manual: {}, cover: 'x', gallery: [{}] } });
    const { values } = reload(product, { initialValues }, () => {}, text);
    expect(values).toMatchObject({ ...initialValues, manual: null });
  });
});

describe('after a rejected post', () => {
  function reopen(declaration, initial, values) {
    const sent = createForm(declaration, { initialValues: initial });
    sent.setValues(values);
    const state = toFormState(validateForm(declaration, postOf(sent)), { '': 'Try later' });
    return createForm(declaration, { initialValues: initial, state: structuredClone(state) });
  }
  const warned = ({ fields }) =>
    Object.keys(fields).filter((key) => fields[key].getSnapshot().warning);

  it('asks for the chosen files again, and a replaced one is not removed', () => {
    const form = reopen(product, initialValues, { manual: a, cover: b, gallery: [older, a] });
    expect(form.getValues()).toMatchObject({ manual: null, cover: old, gallery: [older] });
    expect(warned(form)).toEqual(['manual', 'cover', 'gallery']);
    form.fields.manual.setValue(a);
    expect(warned(form)).toEqual(['cover', 'gallery']);
    form.reset();
    expect(warned(form)).toEqual([]);
  });

  it('shows what was kept and removed, and asks for nothing', () => {
    const form = reopen(product, initialValues, { cover: null });
    expect(form.getValues()).toMatchObject({ cover: null, gallery: [old, older] });
    expect(warned(form)).toEqual([]);
  });

  it('leaves the stored file of a case that was not posted', () => {
    const proof = variant('kind', {
      scan: group({ cover: file({ stored: true }) }),
      none: group({}),
    });
    const form = reopen(
      group({ proof }),
      { proof: { kind: 'scan', cover: old } },
      { proof: { kind: 'none' } },
    );
    form.fields.proof.fields.kind.setValue('scan');
    expect(form.getValues().proof.cover).toEqual(old);
  });
});
