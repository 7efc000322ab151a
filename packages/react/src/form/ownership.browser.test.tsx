import { field, group } from '@fieldwright/core';
import { CustomTextField, Form, SubmitButton } from '@fieldwright/react';
import { createPortal } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { createForm, keys, mount, pause } from '../../../../tests/support/browser.tsx';
import {
  createGate,
  mountForm,
  mountStore,
  named,
  press,
  Text,
  submittedTo,
} from '../../../../tests/support/form-page.tsx';

describe('a control with the form attribute', () => {
  function mountApart(props = {}, options = {}) {
    const action = vi.fn();
    const view = mountStore(
      group({ before: field(), inside: field() }),
      options,
      ({ before, inside }, form) => (
        <>
          <fieldset>
            <Text of={before} form="own" />
          </fieldset>
          <Form form={form} id="own" action={action} {...props}>
            <Text of={inside} />
            <CustomTextField name="foreign" required form="other" />
          </Form>
          <CustomTextField name="after" required form="own" />
          <SubmitButton form="own">Send</SubmitButton>
          <button type="reset" form="own">
            Reset
          </button>
          <form id="other" />
        </>
      ),
    );
    const posts = () =>
      action.mock.calls.map(([data]) => [...data].filter(([name]) => name !== '~locale').join(' '));
    return { ...view, posts };
  }

  it('stops its own form in page order, and is posted and reset with it', async () => {
    const { posts } = mountApart();
    await userEvent.fill(named('foreign'), 'f');
    await press('Send');
    for (const name of ['before', 'inside', 'after']) {
      await expect.poll(() => document.activeElement.name).toBe(name);
      await keys('x{Enter}');
    }
    await expect.poll(posts).toEqual(['before,x inside,x after,x']);
    await press('Reset');
    const texts = () => ['before', 'inside', 'after', 'foreign'].map((name) => named(name).value);
    await expect.poll(texts).toEqual(['', '', '', 'f']);
  });

  it('is locked by a fieldset outside its form', async () => {
    const { find, form } = mountApart();
    await form.submit();
    find('fieldset').disabled = true;
    await expect.poll(() => Object.keys(form.getSnapshot().errors)).toEqual(['inside']);
  });

  it("is in its own form's Return order", async () => {
    const { posts } = mountApart({ returnAction: 'next' });
    await userEvent.click(named('before'));
    expect(
      ['before', 'inside', 'after', 'foreign'].map((name) => named(name).enterKeyHint),
    ).toEqual(['next', 'next', 'done', '']);
    await keys('1{Enter}2{Enter}3{Enter}');
    await expect.poll(posts).toEqual(['before,1 inside,2 after,3']);
  });

  it('takes no Return action from a form that it only stands in', async () => {
    const { Form: Plain, posts } = createForm();
    mountStore(group({}), {}, (_fields, form) => (
      <>
        <Form form={form} returnAction="next">
          <input name="a" aria-label="A" form="plain" />
        </Form>
        <Plain id="plain">
          <CustomTextField name="b" viewModel={{ returnAction: 'next' }} />
        </Plain>
      </>
    ));
    await userEvent.type(named('a'), 'x{Enter}');
    expect(posts).toEqual([{ a: 'x', b: '' }]);
  });

  it('calls off the held submit of a plain form when it is edited', async () => {
    const { Form: Plain, posts } = createForm();
    const check = createGate();
    const { part } = mount(
      <>
        <Plain id="plain">
          <CustomTextField name="a" viewModel={{ asyncRules: check.wait }} />
        </Plain>
        <input name="apart" aria-label="Apart" form="plain" />
      </>,
    );
    await userEvent.type(named('a'), 'x{Enter}');
    await userEvent.type(named('apart'), 'y');
    check.open(true);
    await expect.poll(() => part('spinner')).toBeNull();
    await pause(100);
    expect(posts).toEqual([]);
  });
});

describe('a form in a portal', () => {
  it.each(['submit', 'next', 'dismiss'])(
    'that is plain is left alone by a Form whose returnAction is %s',
    async (returnAction) => {
      const { Form: Plain, posts } = createForm();
      const heard = vi.fn();
      const { form } = mountForm(
        group({ outer: field() }),
        { onSubmit: heard, onInvalid: heard },
        ({ outer }) => (
          <>
            <Text of={outer} />
            {createPortal(
              <Plain>
                <CustomTextField name="a" required />
                <CustomTextField name="b" />
              </Plain>,
              document.body,
            )}
          </>
        ),
        { returnAction, onSubmit: heard, onReset: heard },
      );
      await userEvent.type(named('outer'), 'kept');
      await userEvent.type(named('a'), '{Enter}x{Enter}');
      await press('Reset');
      await expect.poll(() => named('a').value).toBe('');
      expect([posts, heard.mock.calls, form.getValues()]).toEqual([
        [{ a: 'x', b: '' }],
        [],
        { outer: 'kept' },
      ]);
    },
  );

  it("that is plain takes none of the Form's look, which a field with no form does", async () => {
    const draw = () =>
      createPortal(
        <>
          <form>
            <CustomTextField name="a" error="No" />
          </form>
          <CustomTextField name="b" error="No" />
        </>,
        document.body,
      );
    mountForm(group({}), {}, draw, { errorDisplay: 'button' });
    const hasButton = (name) =>
      !!named(name).closest('[data-part=box]').querySelector('[data-part=error-button]');
    await expect.poll(() => ['a', 'b'].map(hasButton)).toEqual([false, true]);
  });

  it('that is a Form leaves the plain one around it alone', async () => {
    const [onSubmit, heard] = [vi.fn(), vi.fn()];
    mountStore(group({ a: field() }), { onSubmit }, ({ a }, form) => (
      <form onSubmit={heard} onReset={heard}>
        <CustomTextField name="outer" required />
        {createPortal(
          <Form form={form}>
            <Text of={a} />
          </Form>,
          document.body,
        )}
      </form>
    )).form.reset();
    await userEvent.type(named('a'), 'x{Enter}');
    expect([submittedTo(onSubmit), heard.mock.calls, named('outer').ariaInvalid]).toEqual([
      [{ a: 'x' }],
      [],
      'false',
    ]);
  });
});
