import { field, group } from '@fieldwright/core';
import { CustomTextField, Form, SubmitButton } from '@fieldwright/react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keys, mount, pause } from '../../../../tests/support/browser.tsx';
import {
  createGate,
  mountStore,
  named,
  press,
  Text,
} from '../../../../tests/support/form-page.tsx';

const BUTTONS = (
  <>
    <button value="ok">OK</button>
    <button formMethod="dialog" formNoValidate value="cancel">
      Cancel
    </button>
    <button formMethod="dialog" value="close">
      Close
    </button>
  </>
);

function open(view) {
  const dialog = view.find('dialog');
  dialog.showModal();
  return { ...view, dialog, outcome: () => (dialog.open ? 'open' : dialog.returnValue) };
}

const mountDialog = ({ props, asyncRules, more, ...options }) =>
  open(
    mountStore(group({ a: field({ asyncRules }) }), options, ({ a }, form) => (
      <dialog>
        <Form form={form} {...props}>
          <Text of={a} />
          {BUTTONS}
          {more}
        </Form>
      </dialog>
    )),
  );

const method = 'dialog';
const initialValues = { a: 'x' };

const SAVERS = [
  ['onSubmit', (save, props) => ({ onSubmit: save, props })],
  ['an action', (save, props) => ({ props: { ...props, action: save } })],
];

describe('method="dialog"', () => {
  it.each([undefined, '/never'])(
    'closes once the form is valid, with the action %s',
    async (action) => {
      const { outcome, part, form } = mountDialog({ props: { method, action } });
      await press('OK');
      expect([outcome(), part('error').textContent]).toEqual(['open', 'Fill in this field']);
      await keys('x{Enter}');
      await expect.poll(outcome).toBe('ok');
      expect(form.getSnapshot().isSubmitting).toBe(false);
    },
  );

  it.each(SAVERS)('closes after the checks and %s', async (_name, using) => {
    const [check, saving] = [createGate(), createGate()];
    const save = vi.fn(saving.wait);
    const { outcome } = mountDialog({
      ...using(save, { method }),
      initialValues,
      asyncRules: check.wait,
    });
    await press('OK');
    check.open(true);
    await expect.poll(() => save.mock.calls.length).toBe(1);
    expect(outcome()).toBe('open');
    saving.open();
    await expect.poll(outcome).toBe('ok');
  });

  it.each(SAVERS)('stays open when %s fails', async (_name, using) => {
    const save = vi
      .fn()
      .mockResolvedValueOnce({ errors: { a: 'Taken' } })
      .mockRejectedValueOnce(new Error('Offline'));
    const { outcome, part, find, form } = mountDialog({
      ...using(save, { method }),
      initialValues,
      onSubmitError() {},
    });
    await press('OK');
    await expect.poll(() => part('error').textContent).toBe('Taken');
    await press('OK');
    await expect.poll(() => find('[role=alert]').textContent).toMatch(/could not be sent/);
    await expect.poll(() => form.getSnapshot().isSubmitting).toBe(false);
    expect(outcome()).toBe('open');
  });

  it.each(SAVERS)(
    'takes a formNoValidate button for a Cancel, and runs no %s',
    async (_name, using) => {
      const save = vi.fn();
      const { outcome, dialog } = mountDialog({
        ...using(save, { method }),
        more: <button formNoValidate>Back</button>,
      });
      dialog.returnValue = 'earlier';
      await press('Back');
      expect([outcome(), save.mock.calls]).toEqual(['earlier', []]);
    },
  );

  it('gives way to the method of a button, which posts with its own target', async () => {
    const { outcome, find } = mountDialog({
      props: { method, action: 'about:blank' },
      initialValues,
      more: (
        <>
          <SubmitButton formMethod="get" formTarget="sink" name="view" value="1">
            View
          </SubmitButton>
          <iframe name="sink" title="Sink" />
        </>
      ),
    });
    await press('View');
    await expect.poll(() => find('iframe').contentWindow.location.href).toMatch(/a=x&view=1/);
    await expect.poll(() => named('view').ariaBusy, { timeout: 3000 }).toBeNull();
    expect(outcome()).toBe('open');
  });
});

describe.each([undefined, method])('a Cancel in a form whose method is %s', (method) => {
  describe.each(SAVERS)('with %s', (_name, using) => {
    const props = method && { method };

    it('closes with no check, or after one, and saves nothing', async () => {
      const save = vi.fn();
      const { outcome, dialog, part } = mountDialog({
        ...using(save, props),
        asyncRules: () => pause().then(() => true),
      });
      await press('Cancel');
      expect([outcome(), part('error').textContent]).toEqual(['cancel', '']);
      dialog.showModal();
      await press('Close');
      expect([outcome(), part('error').textContent]).toEqual(['open', 'Fill in this field']);
      await keys('x');
      await press('Close');
      await expect.poll(outcome).toBe('close');
      expect(save).not.toHaveBeenCalled();
    });

    it.each([
      ['Cancel', () => press('Cancel'), 'cancel'],
      ['Close', () => press('Close'), 'close'],
      ['Escape', () => keys('{Escape}').then(() => pause()), ''],
    ])('calls off a submit that waits for a check: %s', async (_way, cancel, value) => {
      const [check, save] = [createGate(), vi.fn()];
      const { outcome, form } = mountDialog({
        ...using(save, props),
        initialValues,
        asyncRules: check.wait,
      });
      await press('OK');
      await cancel();
      check.open(true);
      await expect
        .poll(() => form.getSnapshot())
        .toMatchObject({ isPending: false, isSubmitting: false });
      expect([outcome(), save.mock.calls]).toEqual([value, []]);
    });
  });
});

it('leaves a dialog that was cancelled and opened again alone when its old save ends', async () => {
  const save = createGate();
  const { outcome, dialog, form } = mountDialog({
    props: { method },
    initialValues,
    onSubmit: save.wait,
  });
  await press('OK');
  await press('Cancel');
  dialog.showModal();
  save.open();
  await expect.poll(() => form.getSnapshot().isSubmitting).toBe(false);
  expect(outcome()).toBe('open');
});

it('saves when OK is pressed while a Cancel waits for a check', async () => {
  const [check, onSubmit] = [createGate(), vi.fn()];
  const { outcome } = mountDialog({
    props: { method },
    initialValues,
    asyncRules: check.wait,
    onSubmit,
  });
  await press('Close');
  await press('OK');
  check.open(true);
  await expect.poll(outcome).toBe('ok');
  expect(onSubmit).toHaveBeenCalledOnce();
});

describe('a plain form', () => {
  function mountPlain() {
    const check = createGate();
    const submitters = [];
    const view = mount(
      <dialog>
        <form
          method="dialog"
          onSubmit={(event) => submitters.push(event.nativeEvent.submitter.value)}
        >
          <CustomTextField required name="a" viewModel={{ asyncRules: check.wait }} />
          {BUTTONS}
        </form>
      </dialog>,
    );
    return { ...open(view), check, submitters };
  }

  it('closes with the value of the button once its check has passed', async () => {
    const { outcome, check } = mountPlain();
    await userEvent.type(named('a'), 'x{Enter}');
    expect(outcome()).toBe('open');
    check.open(true);
    await expect.poll(outcome).toBe('ok');
  });

  it.each([
    ['Cancel', () => press('Cancel'), ['cancel']],
    ['Escape', () => keys('{Escape}').then(() => pause()), []],
  ])('drops its held submit on %s', async (_way, cancel, expected) => {
    const { check, submitters, part } = mountPlain();
    await userEvent.type(named('a'), 'x{Enter}');
    await cancel();
    check.open(true);
    await expect.poll(() => part('spinner')).toBeNull();
    await pause(100);
    expect(submitters).toEqual(expected);
  });
});
