import { checkbox, createForm, createValidated, group, warning } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createRef, forwardRef, Profiler, StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { rendering } from '../../../../tests/support/render-error.tsx';
import { CustomTextField, Field, Form } from '../index.ts';

const part = (name) => document.querySelector(`[data-part=${name}]`);
const input = () => part('input');

const Whole = ({ isPassword = false, ...props }) => (
  <Field.Root {...props}>
    <Field.Label>Name</Field.Label>
    <Field.Description>A hint</Field.Description>
    <Field.Box>
      <Field.Input type={isPassword ? 'password' : 'text'} placeholder="Here" />
      <Field.Clear />
      <Field.Counter />
      {isPassword && <Field.Reveal />}
    </Field.Box>
    <Field.Error />
  </Field.Root>
);

/** Tags, sorted attributes and text, with each generated id numbered by its first use. */
function markupOf(root) {
  const ids = [];
  const number = (id) => `#${ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1}`;
  const describeNode = (node) =>
    node.data ?? {
      tag: node.localName,
      attributes: node
        .getAttributeNames()
        .sort()
        .map((name) => {
          const value = node.getAttribute(name);
          return [
            name,
            /^(id|for|aria-describedby)$/.test(name) ? value.split(' ').map(number) : value,
          ];
        }),
      children: [...node.childNodes].map(describeNode),
    };
  return describeNode(root);
}

describe('the parts, put together', () => {
  it.each([
    ['an empty field', f.text(), {}],
    ['a limit and an error', f.text({ initialValue: 'ab', limit: 5, rules: () => 'No' }), {}],
    ['a warning', f.text({ initialValue: 'ab', rules: warning(() => 'Hm') }), {}],
    ['an amount', f.currency({ currency: 'EUR', initialValue: '5' }), {}],
    ['a card', f.creditCard({ initialValue: '4242424242424242' }), {}],
    ['a password', f.password({ initialValue: 'secret' }), { isPassword: true }],
    ['a disabled field', f.text({ initialValue: 'ab' }), { disabled: true }],
    ['a read-only field', f.text({ initialValue: 'ab' }), { readOnly: true }],
  ])(
    'give the markup of CustomTextField, for %s',
    async (_name, spec, { isPassword, ...props }) => {
      const [ofParts, ofComponent] = [createValidated(spec), createValidated(spec)];
      const viewModel = {
        label: 'Name',
        description: 'A hint',
        placeholder: 'Here',
        clearButton: 'always',
      };
      const parts = render(<Whole field={ofParts} isPassword={isPassword} {...props} />);
      const component = render(
        <CustomTextField field={ofComponent} viewModel={viewModel} {...props} />,
      );
      await act(() => Promise.all([ofParts.validate(), ofComponent.validate()]));
      expect(markupOf(parts.container)).toEqual(markupOf(component.container));
    },
  );

  it('render only the counter for a key', async () => {
    const onRender = vi.fn();
    const spy = (id, children) => (
      <Profiler id={id} onRender={onRender}>
        {children}
      </Profiler>
    );
    render(
      <Field.Root field={createValidated(f.text({ limit: 9 }))}>
        {spy(
          'rest',
          <>
            <Field.Label>Name</Field.Label>
            <Field.Input />
            <Field.Error />
          </>,
        )}
        {spy('counter', <Field.Counter />)}
      </Field.Root>,
    );
    await userEvent.click(input());
    onRender.mockClear();
    await userEvent.keyboard('abc');
    expect(onRender.mock.calls.map(([id]) => id)).toEqual(['counter', 'counter', 'counter']);
  });
});

describe('any few of them', () => {
  it('keep the mask and the limit, and say what was refused', async () => {
    const field = createValidated(f.phoneUs());
    render(
      <Field.Root field={field}>
        <Field.Input />
        <Field.Error />
      </Field.Root>,
    );
    await userEvent.type(input(), '2025550143x');
    expect(input()).toHaveValue('(202) 555-0143');
    expect(part('notice')).not.toBeEmptyDOMElement();

    render(
      <Field.Root field={createValidated(f.text({ limit: 2 }))}>
        <Field.Input aria-label="Short" />
      </Field.Root>,
    );
    await userEvent.type(screen.getByLabelText('Short'), 'abc');
    expect(screen.getByLabelText('Short')).toHaveValue('ab');
  });

  it('refer to a description or a counter only while it is there', async () => {
    function Hint() {
      const [isShown, setShown] = useState(false);
      return (
        <>
          <button onClick={() => setShown(!isShown)}>Help</button>
          {isShown && <Field.Description>A hint</Field.Description>}
        </>
      );
    }
    const field = createValidated(f.text({ limit: 3 }));
    render(
      <StrictMode>
        <Field.Root field={field}>
          <Hint />
          <Field.Input />
        </Field.Root>
      </StrictMode>,
    );
    expect(input()).not.toHaveAttribute('aria-describedby');
    await userEvent.click(screen.getByRole('button'));
    expect(input()).toHaveAccessibleDescription('A hint');
    await userEvent.click(screen.getByRole('button'));
    expect(input()).not.toHaveAttribute('aria-describedby');
  });

  it("are tied together in a server's HTML", () => {
    const html = renderToString(<Whole field={createValidated(f.text({ initialValue: 'ab' }))} />);
    const page = new DOMParser().parseFromString(html, 'text/html');
    const served = page.querySelector('input');
    expect([served.value, served.labels[0].textContent]).toEqual(['ab', 'Name']);
    expect(served.getAttribute('aria-describedby')).toContain(
      page.querySelector('[data-part=description]').id,
    );
    vi.mocked(console.error).mockClear();
  });

  it("show a mask's format as the placeholder, and no other", () => {
    const placeholderOf = (spec) =>
      render(
        <Field.Root field={createValidated(spec)}>
          <Field.Input />
        </Field.Root>,
      ).container.querySelector('input').placeholder;
    expect([f.date(), f.email(), {}].map(placeholderOf)).toEqual(['MM/DD/YYYY', '', '']);
  });

  it('show the error as text in a form whose errors are buttons', async () => {
    const form = createForm(group({ name: f.text() }));
    render(
      <Form form={form} errorDisplay="button">
        <Whole field={form.fields.name} />
      </Form>,
    );
    await act(() => form.submit());
    expect(part('error')).toHaveTextContent('Fill in this field');
    expect(part('error')).not.toHaveAttribute('style');
  });

  it('bind an input that comes later, and reset it to its controlled value', async () => {
    function Late() {
      const [isShown, setShown] = useState(false);
      return isShown ? <Field.Input /> : <button onClick={() => setShown(true)}>Edit</button>;
    }
    const field = createValidated(f.text());
    render(
      <form>
        <Field.Root field={field} value="kept">
          <Late />
        </Field.Root>
        <input type="reset" />
      </form>,
    );
    await userEvent.click(screen.getByText('Edit'));
    expect(input()).toHaveValue('kept');
    await userEvent.type(input(), '!');
    expect(field.getSnapshot().value).toBe('kept!');
    await userEvent.click(screen.getByRole('button'));
    await vi.waitFor(() => expect(input()).toHaveValue('kept'));
  });
});

describe('what is set on the input itself', () => {
  const draw = (field, props) => (
    <Field.Root field={field}>
      <Field.Label>Name</Field.Label>
      <Field.Input render={<input {...props} />} />
      <Field.Clear />
      <Field.Reveal />
    </Field.Root>
  );

  it('is followed by the label, the root and the buttons', () => {
    const field = createValidated({ initialValue: 'ab' });
    const { rerender } = render(draw(field, { id: 'mine', readOnly: true }));
    expect(screen.getByLabelText('Name').id).toBe('mine');
    expect([part('clear'), part('root').dataset.disabled]).toEqual([null, undefined]);
    rerender(draw(field, { disabled: true }));
    expect([part('clear'), part('root').dataset.disabled]).toEqual([null, '']);
    rerender(draw(field, {}));
    expect(part('clear')).toBeInTheDocument();
    expect(screen.getByLabelText('Name')).toBeEnabled();
  });

  it('may make it a password, which is in no attribute and can be revealed', async () => {
    const { container } = render(
      draw(createValidated({ initialValue: 'secret' }), { type: 'password' }),
    );
    await userEvent.click(part('reveal'));
    expect(input()).toMatchObject({ type: 'text', value: 'secret' });
    expect(container.innerHTML).not.toContain('secret');
  });
});

describe('render', () => {
  const Mine = forwardRef(function Mine({ as: Tag, ...props }, ref) {
    return <Tag {...props} ref={ref} data-mine="" />;
  });

  it.each([
    ['Label', 'label', 'label'],
    ['Description', 'description', 'p'],
    ['Box', 'box', 'section'],
    ['Input', 'input', 'textarea'],
    ['Error', 'error', 'p'],
    ['Counter', 'counter', 'small'],
    ['Clear', 'clear', 'button'],
    ['Reveal', 'reveal', 'button'],
  ])(
    'draws Field.%s as an element or by a function, with every ref, class and handler',
    async (name, partName, tag) => {
      const Part = Reflect.get(Field, name);
      const refs = [createRef(), createRef(), createRef()];
      const onClick = vi.fn();
      const field = createValidated(f.text({ initialValue: 'ab', limit: 5 }));
      const draw = (how) => (
        <Field.Root field={field} render={<article />}>
          <Part ref={refs[0]} className="a" onDoubleClick={onClick} render={how} />
        </Field.Root>
      );
      const { rerender } = render(
        draw(<Mine as={tag} ref={refs[1]} className="b" onDoubleClick={() => onClick()} />),
      );
      const drawn = part(partName);
      expect([part('root').localName, drawn.localName, drawn.className]).toEqual([
        'article',
        tag,
        'a b',
      ]);
      expect([refs[0].current, refs[1].current]).toEqual([drawn, drawn]);
      await userEvent.dblClick(drawn);
      expect(onClick).toHaveBeenCalledTimes(2);

      rerender(draw((props, state) => <Mine as={tag} {...props} title={state.focusState} />));
      expect(refs[0].current).toBe(part(partName));
      expect(part(partName).title).toMatch(/active$/);
    },
  );

  it("gives the root's function an isDisabled that it can pass on to the input", async () => {
    const field = createValidated(f.text());
    const draw = (isLocked) => (
      <fieldset disabled={isLocked}>
        <Field.Root
          field={field}
          render={(props, { isDisabled }) => (
            <div {...props}>
              <Field.Input disabled={isDisabled} />
            </div>
          )}
        />
      </fieldset>
    );
    const { rerender } = render(draw(true));
    expect(input()).toHaveAttribute('disabled');
    await act(async () => rerender(draw(false)));
    expect(input()).toBeEnabled();
    expect(part('root')).not.toHaveAttribute('data-disabled');
  });

  it('gives a function the error', async () => {
    const field = createValidated(f.text());
    render(
      <Field.Root field={field}>
        <Field.Input />
        <Field.Error
          render={(props, { error }) => <p {...props}>{error && <b>Oh: {error}</b>}</p>}
        />
      </Field.Root>,
    );
    await act(() => field.validate());
    expect(input()).toHaveAccessibleDescription('Oh: Fill in this field');
  });
});

describe('a wrong use', () => {
  const field = createValidated(f.text());

  it.each([
    [<Field.Input key="" />, '<Field.Input> must be inside a <Field.Root>'],
    [<Field.Root key="" />, 'This is no store'],
    [<Field.Root key="" field={createValidated(checkbox())} />, 'useControl'],
    [<Field.Root key="" field={field} render="p" />, 'render takes an element or a function'],
    [
      <Field.Root key="" field={field}>
        <Field.Input render={<div />} />
      </Field.Root>,
      'inputRef',
    ],
  ])('throws an error that says what to do (%#)', (element, message) => {
    expect(rendering(element)).toThrow(message);
  });

  it('is reported when a component drops the ref', () => {
    render(
      <Field.Root field={field}>
        <Field.Input render={() => <input />} />
      </Field.Root>,
    );
    expect(String(vi.mocked(console.error).mock.calls.splice(0)[0])).toContain('must pass its ref');
  });
});
