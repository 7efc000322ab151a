import { createForm as createFormStore, createValidated, group } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { keys, mount, pause, violationsIn } from '../../../../tests/support/browser.tsx';
import { KITS } from '../../../../tests/support/kits.tsx';
import { CustomTextField, ErrorSummary, Form } from '../index.ts';

const HOSTS = {
  'a <Form>'(declaration, onPost) {
    const optional = f.text({ strategy: 'optional' });
    const form = createFormStore(group({ after: f.text(), answer: declaration, before: optional }));
    const Host = ({ children }) => (
      <Form form={form} action={onPost}>
        <ErrorSummary />
        {children}
      </Form>
    );
    return { Host, ...form.fields, form };
  },
  'a plain form'(declaration, onPost) {
    const onSubmit = (event) => {
      event.preventDefault();
      onPost(new FormData(event.currentTarget));
    };
    return {
      Host: ({ children }) => <form onSubmit={onSubmit}>{children}</form>,
      before: createValidated(f.text({ strategy: 'optional' })),
      answer: createValidated({ ...declaration, name: 'answer' }),
      after: createValidated(f.text()),
    };
  },
};

const button = (name) => page.getByRole('button', { name });

describe.each(Object.entries(KITS))(
  '%s',
  (_name, { Control, declare, kind, role, value, posted }) => {
    const control = () =>
      page
        .getByRole(role, { name: /Answer/, includeHidden: true })
        .first()
        .element();

    function setUp(createHost) {
      const posts = [];
      const stores = createHost(declare(), (data) => void posts.push(data.getAll('answer')));
      const { Host, before, answer, after } = stores;
      const draw = ({ isLocked = false, ...props } = {}) => (
        <StrictMode>
          <Host>
            <CustomTextField field={before} viewModel={{ label: 'Before' }} />
            <fieldset disabled={isLocked}>
              <Control field={answer} {...props} />
            </fieldset>
            <CustomTextField field={after} viewModel={{ label: 'After' }} />
            <button>Send</button>
            <button type="reset">Reset</button>
          </Host>
        </StrictMode>
      );
      const view = mount(draw());
      return { ...stores, posts, view, redraw: (props) => view.render(draw(props)) };
    }

    async function open() {
      await userEvent.click(control());
      await expect.element(page.getByRole('option', { name: 'pro' })).toBeVisible();
    }

    async function choose() {
      await open();
      await page.getByRole('option', { name: 'pro' }).click();
      await expect.element(page.getByRole('listbox')).not.toBeInTheDocument();
    }

    function enter() {
      if (kind === 'select') return choose();
      control().focus();
      return keys(kind === 'box' ? ' ' : '{ArrowRight}');
    }

    describe.each(Object.entries(HOSTS))('in %s', (_host, createHost) => {
      it("stops a submit, takes focus in page order, and then posts the store's value once", async () => {
        const { answer, after, posts, view } = setUp(createHost);
        await button('Send').click();
        await expect.poll(() => document.activeElement).toBe(control());
        expect(control()).toHaveAccessibleDescription(new RegExp(answer.getSnapshot().error));
        expect(await violationsIn(view.find('fieldset'))).toEqual([]);

        after.setValue('x');
        await button('Send').click();
        await expect.poll(() => document.activeElement).toBe(control());
        expect(posts).toEqual([]);

        await enter();
        expect(answer.getSnapshot()).toMatchObject({ value, error: undefined });
        await button('Send').click();
        await expect.poll(() => posts).toEqual([[posted]]);
      });

      it('goes back to its initial value on reset, clean', async () => {
        const { answer } = setUp(createHost);
        const initial = answer.getSnapshot().value;
        await enter();
        await button('Reset').click();
        await pause(200);
        expect(answer.getSnapshot()).toMatchObject({
          value: initial,
          isDirty: false,
          isTouched: false,
        });
      });

      it.each([{ disabled: true }, { isLocked: true }])(
        'stops nothing under %j, until that is lifted',
        async (props) => {
          const { after, posts, redraw } = setUp(createHost);
          after.setValue('x');
          redraw(props);
          await button('Send').click();
          await expect.poll(() => posts).toHaveLength(1);
          redraw();
          await button('Send').click();
          await expect.poll(() => document.activeElement).toBe(control());
          expect(posts).toHaveLength(1);
        },
      );
    });

    const inForm = () => setUp(HOSTS['a <Form>']);

    it('is listed in the summary, in page order, with a link that focuses it', async () => {
      const { answer, view } = inForm();
      await button('Send').click();
      const links = () => [...view.container.querySelectorAll('[data-part=link]')];
      await expect
        .poll(() => links().map((link) => link.textContent))
        .toEqual([`Answer: ${answer.getSnapshot().error}`, 'After: Fill in this field']);
      await userEvent.click(links()[1]);
      await userEvent.click(links()[0]);
      expect(document.activeElement).toBe(control());
    });

    it('is touched when Tab leaves it', async () => {
      const { answer } = inForm();
      await page.getByLabelText('Before').click();
      await keys('{Tab}');
      expect(document.activeElement).toBe(control());
      expect(answer.getSnapshot().isTouched).toBe(false);
      await keys('{Tab}');
      await expect.poll(() => answer.getSnapshot().isTouched).toBe(true);
    });

    it('keeps a value that a program sets or resets it to', async () => {
      const { answer, form } = inForm();
      answer.setValue(value);
      await pause(100);
      expect(answer.getSnapshot().value).toBe(value);
      form.reset();
      await pause(100);
      form.reset({ answer: value });
      await pause(200);
      expect(answer.getSnapshot()).toMatchObject({ value, isDirty: false });
    });

    it('is reached by a click on its label', async () => {
      const { answer, view } = inForm();
      await userEvent.click(view.find('fieldset label'));
      const isReached = () =>
        kind === 'box'
          ? answer.getSnapshot().value
          : document.activeElement === control() ||
            !!document.activeElement.closest('[role=listbox]');
      await expect.poll(isReached).toBe(true);
    });

    if (kind !== 'select') return;

    it('is not touched by opening its list, choosing, or closing it, but by leaving after', async () => {
      const { answer } = inForm();
      await open();
      await keys('{ArrowDown}');
      await pause(250);
      await keys('{Escape}');
      await pause(250);
      await enter();
      await pause(250);
      expect(answer.getSnapshot().isTouched).toBe(false);
      await page.getByLabelText('After').click();
      await expect.poll(() => answer.getSnapshot().isTouched).toBe(true);
    });
  },
);
