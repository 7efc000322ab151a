import { choice, group } from '@fieldwright/core';
import { Form, useForm } from '@fieldwright/react';
import { SearchPicker } from '@fieldwright/react/pickers';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { createForm, fill, keys, mount, pause, serve } from '../../../../tests/support/browser.tsx';

vi.setConfig({ testTimeout: 40_000 });

const CITIES = [
  { id: 'LIS', name: 'Lisbon' },
  { id: 'OPO', name: 'Porto' },
  { id: 'GRU', name: 'São Paulo' },
];

const NOT_CHOSEN = 'Choose one of the options';

const search = (query) =>
  CITIES.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));

const SOURCES = {
  items: { items: CITIES },
  loadItems: { loadItems: async (query) => search(query), selectedItem: CITIES[0] },
};

/** A server that answers nothing until it is told to. */
function slowServer() {
  const gate = Promise.withResolvers();
  const server = {
    isDown: false,
    answer: gate.resolve,
    async loadItems(query) {
      await gate.promise;
      if (server.isDown) throw new Error('Down');
      return search(query);
    },
  };
  return server;
}

const find = (selector) => document.querySelector(selector);
const part = (name) => find(`[data-part=${name}]`);
const send = () => userEvent.click(find('[type=submit]'));
const posted = () => new FormData(find('form')).get('city');

describe.each(['combobox', 'dialog'])('as a %s', (presentation) => {
  const picker = (viewModel, props) => (
    <SearchPicker
      name="city"
      defaultValue="LIS"
      viewModel={{ label: 'City', presentation, ...viewModel }}
      {...props}
    />
  );
  function inForm(children) {
    const { Form: Plain, posts } = createForm();
    const element = (
      <StrictMode>
        <Plain>{children}</Plain>
      </StrictMode>
    );
    return { element, posts };
  }

  it('follows a fieldset that is disabled without rendering it, and is still posted', async () => {
    mount(inForm(<fieldset>{picker(SOURCES.items)}</fieldset>).element);
    await userEvent.click(part('input'));
    find('fieldset').disabled = true;
    await expect.poll(() => part('list')).toBeNull();
    await userEvent.click(part('options-button'), { force: true });
    expect([part('list'), part('clear'), posted()]).toEqual([null, null, 'LIS']);
    find('fieldset').disabled = false;
    await userEvent.click(part('options-button'));
    expect(part('list')).not.toBeNull();
  });

  it.each(['disabled', 'readOnly'])(
    'opens at the first press once it is not %s, though its button was pressed meanwhile',
    async (lock) => {
      const view = mount(picker(SOURCES.items, { [lock]: true }));
      await userEvent.click(part('options-button'), { force: true });
      // Longer than React Aria waits for a click.
      await pause(200);
      view.render(picker(SOURCES.items));
      expect(part('list')).toBeNull();
      await userEvent.click(part('options-button'));
      await expect.poll(() => part('list')).not.toBeNull();
    },
  );

  describe.each(Object.entries(SOURCES))('with %s', (_name, source) => {
    it.each([
      ['Porto', false],
      ['Porto', true],
      ['OPO', false],
      ['opo', true],
    ])('takes %s from autofill, with focus: %s', async (text, isFocused) => {
      const onSelectionChange = vi.fn();
      mount(inForm(picker(source, { onSelectionChange })).element);
      if (isFocused) part('input').focus();
      fill(part('input'), text, 'input', 'change');
      await expect
        .poll(() => [part('input').value, posted(), part('list')])
        .toEqual(['Porto', 'OPO', null]);
      expect(onSelectionChange.mock.calls).toEqual([[CITIES[1]]]);
    });

    it('keeps autofilled text that names nothing, with an error, until a reset', async () => {
      const { element, posts } = inForm(picker(source));
      mount(element);
      fill(part('input'), 'Atlantis', 'input');
      await expect.poll(() => part('error').textContent).toBe(NOT_CHOSEN);
      await send();
      expect([part('input').value, posts]).toEqual(['Atlantis', []]);
      await userEvent.click(find('[type=reset]'));
      await expect
        .poll(() => [part('input').value, posted(), part('error').textContent])
        .toEqual(['Lisbon', 'LIS', '']);
    });

    it('submits what was written with no event', async () => {
      const { element, posts } = inForm(picker(source));
      mount(element);
      fill(part('input'), 'Porto');
      find('form').requestSubmit();
      await expect.poll(() => posts).toEqual([{ city: 'OPO' }]);
    });

    it('chooses a name that was typed before hydration', async () => {
      const { hydrate } = serve(inForm(picker(source)).element);
      await userEvent.fill(part('input'), 'porto');
      await hydrate();
      await expect.poll(() => [part('input').value, posted()]).toEqual(['Porto', 'OPO']);
    });

    it('goes on with a search that began before hydration', async () => {
      const { hydrate } = serve(inForm(picker(source)).element);
      await userEvent.fill(part('input'), 'Por');
      await hydrate();
      await expect.poll(() => part('list')?.textContent).toBe('Porto');
      await keys('t');
      expect(document.activeElement.value).toBe('Port');
      await keys('{Escape}');
      expect([part('input').value, part('list')]).toEqual(['Lisbon', null]);
    });
  });

  it('takes an autofilled name once its items have come', async () => {
    const { render } = mount(<form>{picker({ items: [] }, { defaultValue: '' })}</form>);
    fill(part('input'), 'Porto', 'input');
    render(<form>{picker({ items: CITIES }, { defaultValue: '' })}</form>);
    await expect.poll(() => [posted(), part('error').textContent]).toEqual(['OPO', '']);
  });

  const trip = group({ city: choice() });

  function Managed({ viewModel, sent, initial, onForm }) {
    const form = useForm(trip, {
      initialValues: { city: initial },
      onSubmit: ({ city }) => void sent.push(city),
    });
    onForm?.(form);
    return (
      <Form form={form}>
        <SearchPicker field={form.fields.city} viewModel={viewModel} />
        <button type="submit">Send</button>
      </Form>
    );
  }

  function Plain({ viewModel, sent, initial, noValidate }) {
    const [city, setCity] = useState(initial);
    const onSubmit = (event) => {
      event.preventDefault();
      sent.push(posted() === city ? city : 'The post and the state differ');
    };
    return (
      <form onSubmit={onSubmit} noValidate={noValidate}>
        <SearchPicker
          name="city"
          required
          value={city}
          onValueChange={setCity}
          viewModel={viewModel}
        />
        <button type="submit">Send</button>
      </form>
    );
  }

  describe.each([
    ['a Form', Managed],
    ['a plain form', Plain],
    ['a form with noValidate', (props) => <Plain {...props} noValidate />],
  ])('submitted before its answer, in %s', (_name, App) => {
    async function submitEarly(text, initial = 'LIS') {
      const server = slowServer();
      const sent = [];
      const viewModel = {
        presentation,
        loadItems: server.loadItems,
        selectedItem: initial ? CITIES[0] : undefined,
      };
      mount(
        <StrictMode>
          <App viewModel={viewModel} sent={sent} initial={initial} />
        </StrictMode>,
      );
      part('input').select();
      part('input').focus();
      await keys(presentation === 'dialog' ? `${text}{Enter}` : text);
      // The open list lies over the button.
      find('[type=submit]').style.marginTop = '8rem';
      await send();
      await pause();
      expect([sent, part('input').value]).toEqual([[], text]);
      return { server, sent };
    }

    it.each(['LIS', ''])('waits, and sends the named item in place of "%s"', async (initial) => {
      const { server, sent } = await submitEarly('porto', initial);
      server.answer();
      await expect.poll(() => sent).toEqual(['OPO']);
    });

    it('sends nothing for a name that is not found', async () => {
      const { server, sent } = await submitEarly('Port');
      server.answer();
      await expect.poll(() => part('error').textContent).toBe(NOT_CHOSEN);
      await pause();
      expect([sent, part('input').value]).toEqual([[], 'Port']);
    });

    it('says that the server failed, and asks again at the next submit', async () => {
      const { server, sent } = await submitEarly('Porto');
      server.isDown = true;
      server.answer();
      await expect.poll(() => part('error').textContent).toBe('This could not be loaded');
      server.isDown = false;
      await send();
      await expect.poll(() => sent).toEqual(['OPO']);
    });

    it('is called off when the person takes the name back', async () => {
      const { server, sent } = await submitEarly('Porto');
      part('input').focus();
      await keys('{Escape}');
      server.answer();
      await pause(200);
      expect([sent, part('input').value]).toEqual([[], 'Lisbon']);
    });
  });

  it("gives up a lookup for a program's value", async () => {
    const server = slowServer();
    let form;
    const viewModel = { presentation, loadItems: server.loadItems };
    mount(<Managed viewModel={viewModel} initial="LIS" onForm={(own) => (form = own)} />);
    fill(part('input'), 'Porto', 'input');
    form.setValues({ city: 'GRU' });
    server.answer();
    await pause();
    expect([form.getValues(), part('input').value, form.getSnapshot().isValid]).toEqual([
      { city: 'GRU' },
      'GRU',
      true,
    ]);
  });
});

describe('typed text in a combobox', () => {
  async function typeOver(text, source = SOURCES.items) {
    const { Form: Plain, posts } = createForm();
    mount(
      <Plain>
        <div style={{ marginBottom: '12rem' }}>
          <SearchPicker name="city" defaultValue="LIS" viewModel={source} />
        </div>
      </Plain>,
    );
    await userEvent.fill(part('input'), text);
    return posts;
  }

  it('is chosen by a submit that leaves focus in the field', async () => {
    const posts = await typeOver('porto');
    find('form').requestSubmit();
    expect(posts).toEqual([{ city: 'OPO' }]);
  });

  it('stops a submit if it names nothing', async () => {
    const posts = await typeOver('Por');
    await send();
    await pause();
    expect([posts, part('input').value, part('error').textContent]).toEqual([
      [],
      'Por',
      NOT_CHOSEN,
    ]);
  });

  it.each(Object.entries(SOURCES))(
    'is no id, and gives way when it is left, with %s',
    async (_name, source) => {
      await typeOver('OPO', source);
      await keys('{Tab}');
      await expect.poll(() => [part('input').value, posted()]).toEqual(['Lisbon', 'LIS']);
    },
  );
});

it("takes an early Enter in the search dialog for the typed name, and not for the last search's row", async () => {
  const viewModel = {
    ...SOURCES.loadItems,
    presentation: 'dialog',
    selectedItem: undefined,
    searchDebounceMs: 5000,
  };
  const { input } = mount(<SearchPicker viewModel={viewModel} />);
  await userEvent.click(input);
  await expect.poll(() => part('item')).not.toBeNull();
  await keys('Porto{Enter}');
  await expect
    .poll(() => [input.value, part('dialog'), part('root').dataset.pending])
    .toEqual(['Porto', null, undefined]);
});

describe('a name that is not found, in a field that is then disabled', () => {
  const locked = (
    <fieldset>
      <SearchPicker name="city" defaultValue="LIS" viewModel={{ label: 'City', items: CITIES }} />
    </fieldset>
  );

  it.each([false, true])('stops nothing, and shows what is sent (noValidate: %s)', async (flag) => {
    const { Form: Plain, posts } = createForm();
    mount(<Plain noValidate={flag}>{locked}</Plain>);
    fill(part('input'), 'Atlantis', 'input');
    await expect.poll(() => part('root').textContent).toContain(NOT_CHOSEN);
    find('fieldset').disabled = true;
    await send();
    await expect.poll(() => posts).toEqual([{ city: 'LIS' }]);
    await expect.poll(() => part('input').value).toBe('Lisbon');
  });
});

describe('a name that is being looked up in a Form', () => {
  const declaration = group({ city: choice() });

  function mountTrip() {
    const server = slowServer();
    const page = { server, sent: [], form: undefined };
    function Trip({ initialValues }) {
      const form = useForm(declaration, { initialValues });
      Object.assign(page, { form });
      return (
        <Form form={form} action={(data) => void page.sent.push(data.get('city'))}>
          <button type="submit" formNoValidate>
            Save for later
          </button>
          <SearchPicker
            field={form.fields.city}
            viewModel={{ label: 'City', loadItems: server.loadItems }}
          />
        </Form>
      );
    }
    const { render } = mount(<Trip initialValues={undefined} />);
    fill(part('input'), 'Porto', 'input');
    return Object.assign(page, { load: (city) => render(<Trip initialValues={{ city }} />) });
  }

  it('outlasts initial values that come late', async () => {
    const { server, form, load } = mountTrip();
    load('LIS');
    await pause();
    expect(part('input').value).toBe('Porto');
    server.answer();
    await expect.poll(() => form.getValues()).toEqual({ city: 'OPO' });
  });

  it('gives way to a reset with values', async () => {
    const { server, form } = mountTrip();
    form.reset({ city: 'LIS' });
    server.answer();
    await pause(100);
    expect([form.getValues(), part('input').value]).toEqual([{ city: 'LIS' }, 'LIS']);
  });

  it('is waited for by a button that asks for no validation', async () => {
    const { server, sent } = mountTrip();
    await send();
    server.answer();
    await expect.poll(() => sent).toEqual(['OPO']);
  });
});
