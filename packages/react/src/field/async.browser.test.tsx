import { suggestEmail, warning } from '@fieldwright/core';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  compose,
  createForm,
  fill,
  insert,
  keys,
  listenTo,
  mount,
  pause,
  undo,
} from '../../../../tests/support/browser.tsx';
import { CustomTextField, useValidated } from '../index.ts';

/** A check that answers when the test tells it to. */
function createCheck() {
  const calls = [];
  const check = (value, { signal }) =>
    new Promise((resolve, reject) => calls.push({ value, signal, resolve, reject }));
  const answer = async (verdict) => {
    const call = calls.at(-1);
    (verdict instanceof Error ? call.reject : call.resolve)(verdict);
    await pause();
  };
  return {
    check,
    answer,
    asked: () => calls.map(({ value, signal }) => (signal.aborted ? `${value} aborted` : value)),
  };
}

function mountName({ debounceMs = 60_000, others = null } = {}) {
  const server = createCheck();
  const { Form, posts } = createForm();
  const view = mount(
    <StrictMode>
      <Form>
        <CustomTextField name="name" viewModel={{ asyncRules: server.check, debounceMs }} />
        {others}
      </Form>
    </StrictMode>,
  );
  view.input.focus();
  return Object.assign(view, server, { posts, form: view.find('form') });
}

it('shows a spinner from the keystroke to the answer, and no error meanwhile', async () => {
  const view = mountName();
  await keys('sam');
  expect(view.part('spinner')).toHaveAccessibleName('Checking');
  expect(view.part('root')).toHaveAttribute('data-pending');
  await keys('{Tab}');
  expect([view.asked(), view.part('error').textContent, view.input.ariaInvalid]).toEqual([
    ['sam'],
    '',
    'false',
  ]);
  await view.answer('Taken');
  expect([view.part('spinner'), view.part('error').textContent]).toEqual([null, 'Taken']);
});

it.each(['山', 'やま'])(
  'runs once for a composition that is committed as %s',
  async (committed) => {
    const view = mountName({ debounceMs: 0 });
    for (const text of ['や', 'やま']) {
      await compose(text);
      await pause();
    }
    expect(view.asked()).toEqual([]);
    await insert(committed);
    await pause();
    expect(view.asked()).toEqual([committed]);
  },
);

describe('a submit during a check', () => {
  it.each([
    ['Enter, twice', () => keys('{Enter}{Enter}')],
    ['a click', (view) => userEvent.click(view.find('[type=submit]'))],
    ['a script', (view) => view.form.requestSubmit()],
  ])('by %s starts it at once, and goes on once it passes', async (_how, submit) => {
    const view = mountName();
    await keys('kim');
    await submit(view);
    expect([view.asked(), view.posts]).toEqual([['kim'], []]);
    await view.answer(true);
    expect(view.posts).toEqual([{ name: 'kim' }]);
  });

  it('keeps its button', async () => {
    const view = mountName({
      others: (
        <button name="intent" value="publish">
          Publish
        </button>
      ),
    });
    const onSubmit = vi.fn();
    view.form.addEventListener('submit', ({ submitter }) => onSubmit(submitter.value));
    await keys('kim');
    await userEvent.click(view.find('[name=intent]'));
    await view.answer(true);
    expect(onSubmit.mock.calls).toEqual([['publish']]);
  });

  it('ends at the error if the check fails', async () => {
    const view = mountName();
    await keys('sam');
    await userEvent.click(view.find('[type=submit]'));
    await view.answer('Taken');
    expect([view.posts, view.part('error').textContent, document.activeElement]).toEqual([
      [],
      'Taken',
      view.input,
    ]);
  });

  it('waits for every field', async () => {
    const second = createCheck();
    const view = mountName({
      others: (
        <CustomTextField name="mail" defaultValue="a" viewModel={{ asyncRules: second.check }} />
      ),
    });
    await keys('kim{Enter}');
    await view.answer(true);
    expect(view.posts).toEqual([]);
    await second.answer(true);
    expect(view.posts).toEqual([{ name: 'kim', mail: 'a' }]);
  });

  it('is called off by an edit', async () => {
    const view = mountName({ debounceMs: 0 });
    await keys('kim{Enter}i');
    await pause();
    await view.answer(true);
    expect([view.form.matches(':valid'), view.posts]).toEqual([true, []]);
  });

  it('is not held when another field has an error, which takes focus', async () => {
    const view = mountName({ others: <CustomTextField required name="mail" /> });
    await keys('kim{Enter}');
    expect(document.activeElement.name).toBe('mail');
    await keys('a');
    await view.answer(true);
    expect(view.posts).toEqual([]);
  });

  it.each(['checkValidity', 'reportValidity'])('is never caused by %s', async (method) => {
    const view = mountName();
    await keys('kim');
    expect(view.form[method]()).toBe(false);
    await view.answer(true);
    expect([view.form.matches(':valid'), view.posts]).toEqual([true, []]);
  });
});

it("lets a script's submit through after text was mended with no event", async () => {
  const { Form, posts } = createForm();
  const view = mount(
    <Form>
      <CustomTextField name="mail" defaultValue="bad" viewModel={{ type: 'email' }} />
    </Form>,
  );
  fill(view.input, 'a@b.co');
  view.find('form').requestSubmit();
  await expect.poll(() => posts).toEqual([{ mail: 'a@b.co' }]);
});

it('offers to retry a check that threw, by its button or by submitting again', async () => {
  const view = mountName();
  await keys('kim{Enter}');
  await view.answer(new Error('Offline'));
  expect([view.asked(), view.part('error').textContent]).toEqual([
    ['kim'],
    'This could not be checked',
  ]);
  await userEvent.click(view.part('retry'));
  await view.answer(new Error('Offline'));
  await keys('{Enter}');
  await view.answer(true);
  expect([view.asked().length, view.posts]).toEqual([3, [{ name: 'kim' }]]);
});

it('keeps a check running through renders, starts anew with asyncDeps, and aborts on unmount', async () => {
  const { check, answer, asked } = createCheck();
  function Name({ team }) {
    const name = useValidated({
      initialValue: 'kim',
      debounceMs: 0,
      asyncDeps: [team],
      asyncRules: (text, context) => check(`${text}@${team}`, context),
    });
    return <input {...name.inputProps} title={name.isPending ? 'pending' : String(name.isValid)} />;
  }
  const view = mount(<Name team="a" />);
  await pause();
  view.render(<Name team="a" />);
  await answer(true);
  expect([asked(), view.input.title]).toEqual([['kim@a'], 'true']);
  view.render(<Name team="b" />);
  expect(view.input.title).toBe('pending');
  await pause();
  view.unmount();
  await pause();
  expect(asked()).toEqual(['kim@a', 'kim@b aborted']);
});

describe('a warning', () => {
  it('is shown, announced and described, and stops no submit', async () => {
    const { Form, posts } = createForm();
    const view = mount(
      <Form>
        <CustomTextField name="age" viewModel={{ rules: warning(() => 'Are you sure?') }} />
      </Form>,
    );
    const spoken = listenTo(view.part('warning'));
    view.input.focus();
    await keys('150{Tab}{Enter}');
    expect([spoken, posts, view.input.ariaInvalid]).toEqual([
      ['Are you sure?'],
      [{ age: '150' }],
      'false',
    ]);
    expect(view.input).toHaveAccessibleDescription('Are you sure?');
    expect(view.part('root').matches('[data-warning]:not([data-valid], [data-invalid])')).toBe(
      true,
    );
  });

  it('that suggests an address is accepted with one click, which undo takes back', async () => {
    const view = mount(
      <CustomTextField viewModel={{ type: 'email', rules: suggestEmail, clearsOnFocus: true }} />,
    );
    view.input.focus();
    await keys('kim@gmial.com');
    view.input.blur();
    await expect
      .poll(() => view.part('suggestion')?.textContent)
      .toBe('Did you mean kim@gmail.com?');
    await userEvent.click(view.part('suggestion'));
    expect([view.input.value, view.part('suggestion'), document.activeElement]).toEqual([
      'kim@gmail.com',
      null,
      view.input,
    ]);
    await undo();
    expect(view.input.value).toBe('kim@gmial.com');
  });
});
