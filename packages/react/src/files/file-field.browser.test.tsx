import { createValidated, file, group, validateForm } from '@fieldwright/core';
import { de } from '@fieldwright/core/locales/de';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keys, listenTo, mount, serve, violationsIn } from '../../../../tests/support/browser.tsx';
import { choose, drag, makeFile, PIXEL } from '../../../../tests/support/files.ts';
import { FieldwrightProvider, FileField, Form, useControl, useForm } from '../index.ts';

const [a, b, c] = ['a.png', 'b.png', 'c.png'].map((name) => makeFile(name));
const text = makeFile('notes.txt', 'x', 'text/plain');
const old = { id: 7, name: 'old.png', url: `data:image/png;base64,${PIXEL}`, size: 1500 };

const textsIn = (view, selector) =>
  [...view.container.querySelectorAll(selector)].map(({ textContent }) => textContent);
const expectListed = (view, ...names) =>
  expect.poll(() => textsIn(view, '[data-part=file-name]')).toEqual(names);
const expectRefused = (view, ...lines) =>
  expect.poll(() => textsIn(view, '[data-part=notice] > *')).toEqual(lines);
const namesOf = (files) => Array.from(files, (each) => each.name ?? each);
const removeButton = (view, name) => view.find(`[aria-label="Remove “${name}”"]`);

function show(viewModel = {}, props = {}) {
  const view = mount(
    <StrictMode>
      <form>
        <FileField name="photo" viewModel={{ label: 'Photo', ...viewModel }} {...props} />
      </form>
    </StrictMode>,
  );
  const posted = () => namesOf(new FormData(view.find('form')).getAll('photo'));
  return Object.assign(view, { posted });
}

describe('one file', () => {
  it('is replaced by the next, and not by one that is refused', async () => {
    const view = show({ accept: 'image/*', maxSize: 1000 });
    await userEvent.upload(view.input, a);
    await userEvent.upload(view.input, b);
    await expectListed(view, 'b.png');
    await userEvent.upload(view.input, makeFile('big.png', 'x'.repeat(1001)));
    await expectRefused(view, '“big.png” is too large. Choose a file of at most 1 kB');
    expect(view.input.getAttribute('aria-describedby')).toContain(view.part('notice').id);
    expect([view.posted(), namesOf(view.input.files)]).toEqual([['b.png'], ['b.png']]);
    choose(view.input, c);
    await expectRefused(view);
  });

  it("is not replaced by one that the app's rule refuses", async () => {
    const view = show({ rules: ({ name }) => name !== 'b.png' || 'Not b' }, { defaultValue: a });
    choose(view.input, b);
    await expectRefused(view, 'Not b');
    expect(view.posted()).toEqual(['a.png']);
  });

  it('outlasts a cancelled picker, which a dialog around it does not hear', async () => {
    const onCancel = vi.fn();
    const view = mount(
      <dialog open onCancel={onCancel}>
        <FileField defaultValue={a} />
      </dialog>,
    );
    choose(view.input);
    view.input.dispatchEvent(new Event('cancel', { bubbles: true }));
    await expectListed(view, 'a.png');
    expect(namesOf(view.input.files)).toEqual(['a.png']);
    expect(onCancel).not.toHaveBeenCalled();
  });

  it('is the first good one of a drop', async () => {
    const view = show({ accept: '.png' });
    drag(view.part('box'), 'drop', text, a, b);
    await expectRefused(
      view,
      '“notes.txt” is of the wrong type. Choose a file of type PNG',
      '“b.png” was not added. Choose at most 1 file',
    );
    expect(view.posted()).toEqual(['a.png']);
  });
});

describe('several files', () => {
  it('add up, and a drop that is partly refused keeps the rest and says so', async () => {
    const onChange = vi.fn();
    const view = show({ multiple: true, max: 2 }, { onChange });
    const spoken = listenTo(document.querySelector('[data-fieldwright=announcer]'));
    choose(view.input, a);
    drag(view.part('box'), 'drop', makeFile('a.png'), makeFile('empty.png', ''), b, c);
    const refusals = [
      '“a.png” has been added already',
      '“empty.png” is empty. Choose another file',
      '“c.png” was not added. Choose at most 2 files',
    ];
    await expectRefused(view, ...refusals);
    await expect
      .poll(() => spoken.at(-1), { timeout: 5000 })
      .toBe(['Added “b.png”', ...refusals].join('\n'));
    expect(view.posted()).toEqual(['a.png', 'b.png']);
    expect(onChange).toHaveBeenCalledTimes(2);
    expect(await violationsIn(view.container)).toEqual([]);
  });

  it('name only the first few that are refused', async () => {
    const view = show({ multiple: true });
    choose(view.input, ...Array.from({ length: 30 }, (_each, index) => makeFile(`${index}`, '')));
    await expect
      .poll(() => textsIn(view, '[data-part=notice] > *').slice(4))
      .toEqual(['26 more files were not added']);
  });

  it('pass focus on as each is removed, and at last to the input', async () => {
    const view = show({ multiple: true }, { defaultValue: [a, b, c] });
    const spoken = listenTo(document.querySelector('[data-fieldwright=announcer]'));
    removeButton(view, 'b.png').focus();
    await keys('{Enter}');
    await expectListed(view, 'a.png', 'c.png');
    expect(document.activeElement).toBe(removeButton(view, 'c.png'));
    await expect.poll(() => spoken, { timeout: 5000 }).toEqual(['Removed “b.png”']);
    await keys('{Enter}');
    expect(document.activeElement).toBe(removeButton(view, 'a.png'));
    expect(view.posted()).toEqual(['a.png']);
    await keys('{Enter}');
    await expectListed(view);
    expect(document.activeElement).toBe(view.input);
  });
});

it('marks its box while files are over it, and leaves dragged text alone', () => {
  const view = show();
  const box = view.part('box');
  drag(box, 'dragenter', a);
  drag(view.input, 'dragenter', a);
  drag(box, 'dragleave', a);
  expect(box.hasAttribute('data-dragging')).toBe(true);
  drag(view.input, 'dragleave', a);
  expect(drag(box, 'dragenter').defaultPrevented).toBe(false);
  expect(box.hasAttribute('data-dragging')).toBe(false);
});

it.each(['disabled', 'readOnly'])('takes no drop while %s, and keeps the page', async (lock) => {
  const view = show({}, { [lock]: true, defaultValue: a });
  expect(drag(view.part('box'), 'drop', b).defaultPrevented).toBe(true);
  await expectListed(view, 'a.png');
  expect([view.posted(), view.part('remove')]).toEqual([['a.png'], null]);
});

it('invites no choice while read-only', () => {
  expect(show({}, { readOnly: true }).part('box').textContent).toBe('No file');
  const view = show({}, { readOnly: true, defaultValue: text });
  expect(view.part('box').textContent).toBe('notes.txt 1 byte');
  const click = new MouseEvent('click', { bubbles: true, cancelable: true });
  view.input.dispatchEvent(click);
  expect(click.defaultPrevented).toBe(true);
});

it('follows a `value`, and reports each change once', async () => {
  const onValueChange = vi.fn();
  const view = mount(<FileField value={a} onValueChange={onValueChange} />);
  choose(view.input, b);
  view.render(<FileField value={b} onValueChange={onValueChange} />);
  await expectListed(view, 'b.png');
  view.render(<FileField value={null} onValueChange={onValueChange} />);
  await expectListed(view);
  expect(view.input.files).toHaveLength(0);
  expect(onValueChange.mock.calls.map(([value]) => value.name)).toEqual(['b.png']);
});

it('forgets a refusal at a reset', async () => {
  const view = show();
  choose(view.input, makeFile('empty.png', ''));
  await expectRefused(view, '“empty.png” is empty. Choose another file');
  view.find('form').reset();
  await expectRefused(view);
});

describe('thumbnails', () => {
  const drawn = (view) =>
    [...view.container.querySelectorAll('[data-part=thumbnail] > *')].map(
      (each) => each.naturalWidth ?? each.localName,
    );

  it('are icons for what is no image, or cannot be drawn', async () => {
    const defaultValue = [old, { ...old, id: 8, url: 'data:,' }, a, makeFile('x.png', 'x'), text];
    const view = show({ multiple: true, stored: true }, { defaultValue });
    await expect.poll(() => drawn(view)).toEqual([1, 'svg', 1, 'svg', 'svg']);
  });

  it('release their addresses on a removal, a reset and an unmount', async () => {
    const made = vi.spyOn(URL, 'createObjectURL');
    const released = vi.spyOn(URL, 'revokeObjectURL');
    const live = () =>
      made.mock.results.filter(({ value }) => !released.mock.calls.flat().includes(value)).length;
    const view = show({ multiple: true }, { defaultValue: [a] });
    choose(view.input, b, c);
    await expect.poll(() => [drawn(view), live()]).toEqual([[1, 1, 1], 3]);
    removeButton(view, 'b.png').click();
    await expect.poll(live).toBe(2);
    view.find('form').reset();
    await expect.poll(() => [drawn(view), live()]).toEqual([[1], 1]);
    view.unmount();
    expect(live()).toBe(0);
  });
});

it('wraps a long name, and shows none reversed', async () => {
  const defaultValue = [makeFile(`${'x'.repeat(250)}.png`), makeFile('a\u202egnp.exe')];
  const view = show({ multiple: true }, { defaultValue, style: { width: 280 } });
  expect(view.part('box').scrollWidth).toBeLessThanOrEqual(280);
  expect(textsIn(view, '[data-part=file-name]')[1]).toBe('agnp.exe');
});

it("speaks the provider's language", async () => {
  const view = mount(
    <FieldwrightProvider {...de}>
      <FileField defaultValue={old} viewModel={{ stored: true }} />
    </FieldwrightProvider>,
  );
  choose(view.input, makeFile('x.png', ''));
  await expectRefused(view, '„x.png“ ist leer. Wählen Sie eine andere Datei');
  expect(view.part('box').textContent).toMatch(/^Datei wählen oder hier ablegenold.png 1,5\skB$/);
  expect([view.input.ariaLabel, view.part('remove').ariaLabel]).toEqual([
    'Datei',
    '„old.png“ entfernen',
  ]);
});

describe('a stored file', () => {
  it('meets `required`, and is posted by its id until it is removed', async () => {
    const view = show({ stored: true }, { defaultValue: old, required: true });
    expect([view.posted(), view.input.checkValidity()]).toEqual([['kept/7'], true]);
    view.part('remove').click();
    expect([view.posted(), view.input.checkValidity()]).toEqual([[], false]);
  });

  it.each([
    ['/files/7?at=1:2', true],
    ['https://example.org/7', true],
    [' java\tscript:void 0//', false],
    ['data:text/html,x', false],
  ])('at %s is a link: %s', (url, isLink) => {
    const view = show({ stored: true }, { defaultValue: { id: 7, name: 'a.pdf', url } });
    expect(!!view.find('a')).toBe(isLink);
  });

  it('stays unticked through hydration, beside what was chosen and what is refused', async () => {
    const viewModel = { stored: true, multiple: true, accept: '.png' };
    const defaultValue = [old, { ...old, id: 8, name: 'other.png' }];
    const { input, hydrate } = serve(
      <StrictMode>
        <FileField viewModel={viewModel} defaultValue={defaultValue} />
      </StrictMode>,
    );
    choose(input, a, text);
    await userEvent.click(document.querySelector('[value="kept/7"]'));
    const view = await hydrate();
    await expectListed(view, 'other.png', 'a.png');
    await expectRefused(view, '“notes.txt” is of the wrong type. Choose a file of type PNG');
    expect(document.activeElement).toBe(input);
  });
});

it('gives focus to the input when a stored file takes the place of the row that has it', async () => {
  const store = createValidated(file({ stored: true, initialValue: a }));
  const view = mount(<FileField field={store} />);
  removeButton(view, 'a.png').focus();
  store.setValue(old);
  await expectListed(view, 'old.png');
  expect(document.activeElement).toBe(view.input);
});

it('takes nothing from one store to the next', async () => {
  const [first, second] = [a, null].map((initialValue) => createValidated(file({ initialValue })));
  const view = mount(<FileField field={first} />);
  choose(view.input, makeFile('empty.png', ''));
  await expectRefused(view, '“empty.png” is empty. Choose another file');
  view.render(<FileField field={second} />);
  await expectRefused(view);
  expect([second.getSnapshot().value, view.input.files.length]).toEqual([null, 0]);
});

describe('in a form', () => {
  const album = group({ photos: file({ multiple: true, stored: true }) });

  function OwnControl({ field }) {
    const { value, setValue, controlProps } = useControl(field);
    return (
      <input
        type="file"
        {...controlProps}
        onChange={({ target }) => setValue([...value, ...target.files])}
      />
    );
  }

  function Album({ Control, action, declaration = album }) {
    const form = useForm(declaration, { initialValues: { photos: [old] } });
    return (
      <Form form={form} action={action}>
        {Control && <Control field={form.fields.photos} />}
      </Form>
    );
  }

  it.each([
    ['FileField', FileField],
    ['useControl', OwnControl],
  ])('%s posts its files, and still does from an earlier step', async (_name, Control) => {
    const posts = [];
    const action = (data) => void posts.push(validateForm(album, data).value.photos);
    const view = mount(<Album Control={Control} action={action} />);
    choose(view.find('[type=file]'), a);
    const form = view.find('form');
    expect(namesOf(new FormData(form).getAll('photos'))).toEqual(['kept/7', 'a.png']);
    view.render(<Album action={action} />);
    form.requestSubmit();
    await expect.poll(() => posts.map(namesOf)).toEqual([[{ id: '7' }, 'a.png']]);
  });

  it('is multipart for as long as its declaration holds a file', () => {
    const view = mount(<Album action="/" declaration={group({})} />);
    expect(view.find('form').enctype).toBe('application/x-www-form-urlencoded');
    view.render(<Album action="/" />);
    expect(view.find('form').enctype).toBe('multipart/form-data');
  });

  it('says so if its form would post only names', () => {
    mount(
      <form method="post" action="/">
        <FileField name="photo" />
      </form>,
    );
    expect(vi.mocked(console.error).mock.calls.splice(0)).toEqual([
      [expect.stringContaining('encType="multipart/form-data"')],
    ]);
  });
});
