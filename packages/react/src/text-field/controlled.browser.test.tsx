import { createValidated } from '@fieldwright/core';
import { useRef, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import {
  centreOf,
  createForm,
  fill,
  keys,
  mount,
  pause,
  placeCaret,
  serve,
  slowClick,
  textAndCaret,
  undo,
} from '../../../../tests/support/browser.tsx';
import { CustomTextField, mergeProps, TextArea, useValidated } from '../index.ts';

const CONTROLLED = {
  'value and onChange': ({ text, setText }) => (
    <CustomTextField value={text} onChange={({ target }) => setText(target.value)} />
  ),
  'value and onValueChange': ({ text, setText }) => (
    <TextArea value={text} onValueChange={setText} />
  ),
  'a password': ({ text, setText }) => (
    <CustomTextField viewModel={{ type: 'password' }} value={text} onValueChange={setText} />
  ),
  'a hook': function Hooked({ text, setText }) {
    const own = { value: text, onChange: ({ target }) => setText(target.value) };
    return <input {...mergeProps(useValidated().inputProps, own)} />;
  },
};

describe.each(Object.entries(CONTROLLED))('controlled through %s', (_how, Control) => {
  function Parent() {
    const [text, setText] = useState('');
    return (
      <form title={text}>
        <Control text={text} setText={setText} />
      </form>
    );
  }

  it("keeps its parent's value through a form reset", async () => {
    const view = mount(<Parent />);
    view.input.focus();
    await keys('kim');
    view.find('form').reset();
    view.render(<Parent />);
    await pause();
    expect([view.input.value, view.find('form').title]).toEqual(['kim', 'kim']);
  });

  it('tells its parent what was typed before hydration', async () => {
    const { input, hydrate } = serve(<Parent />);
    input.focus();
    await keys('kim{ArrowLeft}');
    const view = await hydrate();
    expect([textAndCaret(input), view.find('form').title]).toEqual(['ki|m', 'kim']);
  });
});

describe('a default that changes', () => {
  const inForm = (defaultValue, props?) => (
    <form>
      <CustomTextField defaultValue={defaultValue} {...props} />
    </form>
  );

  it('shows until the person edits, and is what a reset goes back to', async () => {
    const onValueChange = vi.fn();
    const view = mount(inForm('', { onValueChange }));
    view.render(inForm('loaded', { onValueChange }));
    expect([view.input.value, onValueChange.mock.calls]).toEqual(['loaded', []]);
    await userEvent.fill(view.input, 'typed');
    view.render(inForm('later'));
    expect(view.input.value).toBe('typed');
    view.find('form').reset();
    await expect.poll(() => view.input.value).toBe('later');
  });

  it('fills a given field too', () => {
    const store = createValidated();
    mount(inForm('given', { field: store }));
    expect(store.getSnapshot()).toMatchObject({ text: 'given', isDirty: false });
  });
});

it('stops the submit for a value that is not text, through a ref', async () => {
  const { Form, posts } = createForm();
  function Terms() {
    const ref = useRef(null);
    const terms = useValidated({
      ref,
      initialValue: false,
      rules: (isAccepted) => isAccepted || 'Accept',
    });
    return (
      <>
        <input
          ref={ref}
          type="checkbox"
          name="terms"
          checked={terms.value}
          onChange={({ target }) => terms.setValue(target.checked)}
        />
        <p>{terms.error}</p>
      </>
    );
  }
  const view = mount(
    <Form>
      <Terms />
    </Form>,
  );
  await userEvent.click(view.find('[type=submit]'));
  expect([posts, view.find('p').textContent, document.activeElement]).toEqual([
    [],
    'Accept',
    view.input,
  ]);
  await keys(' {Enter}');
  expect(posts).toEqual([{ terms: 'on' }]);
});

it('takes text that is moved by drag as one edit, even over the limit', async () => {
  const { input } = mount(
    <CustomTextField
      style={{ width: 300 }}
      defaultValue="mmmmmmmmmmmmmmmmmmmmm b"
      viewModel={{ limit: 5, textAlign: 'left' }}
    />,
  );
  input.style.fontSize = '14px';
  placeCaret(input, 0, 21);
  const from = centreOf(input);
  const mouse = (type, x) =>
    cdp().send('Input.dispatchMouseEvent', {
      type,
      x,
      y: from.y,
      button: 'left',
      buttons: 1,
      clickCount: 1,
    });
  const left = from.x * 0.3;
  const right = from.x * 1.9;
  const inputTypes = [];
  input.addEventListener('input', ({ inputType }) => inputTypes.push(inputType));
  await mouse('mousePressed', left);
  await pause(200);
  for (const x of [left + 10, from.x, right, right]) await mouse('mouseMoved', x);
  await mouse('mouseReleased', right);
  await expect.poll(() => inputTypes).toEqual(['deleteByDrag', 'insertFromDrop']);
  expect(input.value).toMatch(/^ ?b ?m{21}$/);
  await undo();
  expect(input.value).toBe('mmmmmmmmmmmmmmmmmmmmm b');
});

it('does not clear on focus from its own label, or from a form library after a submit', async () => {
  const onSubmit = (event) => {
    event.preventDefault();
    setTimeout(() => view.input.focus());
  };
  const view = mount(
    <form onSubmit={onSubmit}>
      <CustomTextField viewModel={{ label: 'Code', clearsOnFocus: true }} />
      <button>Send</button>
    </form>,
  );
  view.input.focus();
  await keys('kept');
  await slowClick(view.part('label'), 0);
  await slowClick(view.find('button'), 0);
  await expect.poll(() => document.activeElement).toBe(view.input);
  expect(view.input.value).toBe('kept');
});

it.each(['overlay', 'floating'])(
  'draws no %s placeholder over text that came with no event',
  (mode) => {
    const view = mount(<TextArea viewModel={{ mode, placeholder: 'Hint' }} />);
    expect(view.part('placeholder')).toBeVisible();
    fill(view.input, 'Text');
    expect(view.part('placeholder')).not.toBeVisible();
  },
);

it('keeps room for the text in a narrow box', () => {
  const viewModel = {
    type: 'password',
    leadingView: { text: 'A long prefix' },
    trailingView: { text: 'A long suffix' },
    limit: 20,
  };
  const view = mount(<CustomTextField style={{ width: 240 }} viewModel={viewModel} />);
  expect(view.input.offsetWidth).toBeGreaterThanOrEqual(40);
  expect(view.part('box').scrollWidth).toBe(view.part('box').clientWidth);
});
