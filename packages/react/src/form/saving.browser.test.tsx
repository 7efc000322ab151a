import { checkbox, field, group, list } from '@fieldwright/core';
import { Checkbox, Form, SubmitButton, useWatch } from '@fieldwright/react';
import { version } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  button,
  mountForm,
  mountStore,
  named,
  press,
  Text,
} from '../../../../tests/support/form-page.tsx';

const post = group({ title: field(), isPinned: checkbox() });
const initialValues = { title: 'Old' };

const draw = ({ title, isPinned }) => (
  <>
    <Text of={title} />
    <Checkbox field={isPinned}>Pinned</Checkbox>
    <input name="outside" />
    <SubmitButton>Save</SubmitButton>
    <SubmitButton name="intent" value="publish">
      Publish
    </SubmitButton>
  </>
);

/** A handler whose calls each end when `answer` says so. */
function createServer(note) {
  const calls = [];
  const waiting = [];
  const handler = (...given) => {
    calls.push(note(...given));
    return new Promise((resolve) => waiting.push(resolve));
  };
  const answer = async (result) => {
    await expect.poll(() => waiting.length).toBe(1);
    waiting.shift()(result);
  };
  return { calls, handler, answer };
}

const settled = (form) => expect.poll(() => form.getSnapshot().isSubmitting).toBe(false);

describe.each(['onSubmit', 'action'])('with %s', (kind) => {
  function mount(drawPage = draw) {
    const server = createServer((given, details) =>
      kind === 'action'
        ? [given.get('title'), given.get('intent')]
        : [given.title, details.submitter?.value || null],
    );
    const { handler } = server;
    const options = { initialValues, onSubmit: kind === 'onSubmit' ? handler : undefined };
    const page = mountForm(post, options, drawPage, kind === 'action' ? { action: handler } : {});
    return { ...page, ...server };
  }

  it('a double click sends once', async () => {
    const { form, calls, answer } = mount();
    await userEvent.dblClick(button('Save'));
    await answer();
    await settled(form);
    expect(calls).toEqual([['Old', null]]);
  });

  it('presses during a save are sent after it, each with its own values and button', async () => {
    const { form, calls, answer } = mount();
    await press('Save');
    await userEvent.fill(named('title'), 'Second');
    await press('Save');
    await press('Publish');
    await userEvent.fill(named('title'), 'Never submitted');
    await answer();
    await answer();
    await expect
      .poll(() => [button('Save').ariaBusy, button('Publish').ariaBusy])
      .toEqual([null, 'true']);
    await answer();
    await settled(form);
    expect([...calls, named('title').value]).toEqual([
      ['Old', null],
      ['Second', null],
      ['Second', 'publish'],
      'Never submitted',
    ]);
  });

  it('a change of a control outside the declaration is a change too', async () => {
    const { form, calls, answer } = mount();
    await press('Save');
    await userEvent.fill(named('outside'), 'x');
    await press('Save');
    await answer();
    await answer();
    await settled(form);
    expect(calls).toHaveLength(2);
  });

  it('a form that the first submit has locked sends nothing invalid', async () => {
    const Locked = ({ of, children }) => (
      <fieldset disabled={useWatch(of, ({ isSubmitting }) => isSubmitting)}>{children}</fieldset>
    );
    const { form, calls, answer } = mount((fields, of) => <Locked of={of}>{draw(fields)}</Locked>);
    await press('Save');
    await expect.poll(() => named('title').matches(':disabled')).toBe(true);
    form.setValues({ title: '' });
    expect(await form.submit()).toBe(false);
    await answer();
    await settled(form);
    expect(calls).toHaveLength(1);
  });
});

it("afterSubmit: 'reset' clears the page for the next message", async () => {
  const { handler, answer } = createServer(() => {});
  const { form } = mountForm(post, { onSubmit: handler, afterSubmit: 'reset' }, draw);
  await userEvent.fill(named('outside'), 'x');
  await userEvent.type(named('title'), 'Hello{Enter}');
  await answer();
  await settled(form);
  expect([named('title').value, named('outside').value, form.getSnapshot().errors]).toEqual([
    '',
    '',
    {},
  ]);
});

it("a native reset after afterSubmit: 'rebase' goes back to what was saved", async () => {
  const { form } = mountForm(post, { initialValues, onSubmit() {}, afterSubmit: 'rebase' }, draw);
  await userEvent.click(named('isPinned'));
  await userEvent.fill(named('title'), 'New');
  await press('Save');
  await settled(form);
  await userEvent.fill(named('title'), 'Newer');
  named('title').form.reset();
  await expect.poll(() => [named('title').value, named('isPinned').checked]).toEqual(['New', true]);
  expect(form.getSnapshot().isDirty).toBe(false);
});

describe('a submit that waits for its turn', () => {
  it('posts the id that the save before it got for a new row', async () => {
    const line = group({ id: field({ strategy: 'optional' }), item: field() });
    const { handler, calls, answer } = createServer((data) => [
      data.get('lines.0.id'),
      data.get('lines.0.item'),
    ]);
    const options = { initialValues: { lines: [] }, afterSubmit: 'rebase' };
    const { form } = mountForm(group({ lines: list(line) }), options, () => null, {
      action: handler,
    });
    form.fields.lines.add({ item: 'fig' });
    void form.submit();
    form.setValues({ lines: [{ item: 'figs' }] });
    void form.submit();
    await answer({ values: { lines: [{ id: '7', item: 'fig' }] } });
    await answer();
    expect(calls).toEqual([
      ['', 'fig'],
      ['7', 'figs'],
    ]);
  });

  describe.skipIf(version.startsWith('18.'))("for a button's own action", () => {
    async function queue() {
      const { handler, answer } = createServer(() => {});
      const published = [];
      const onSubmitError = vi.fn();
      const drawPage = (fields) => (
        <>
          {draw(fields)}
          <SubmitButton formAction={(data) => void published.push(data.get('title'))}>
            Send
          </SubmitButton>
        </>
      );
      const { form } = mountForm(post, { initialValues, onSubmitError }, drawPage, {
        action: handler,
      });
      await press('Save');
      await press('Send');
      return { form, answer, published, onSubmitError };
    }

    it('posts the values that were checked', async () => {
      const { answer, published } = await queue();
      await userEvent.fill(named('title'), '');
      await answer();
      await expect.poll(() => published).toEqual(['Old']);
    });

    it('posts nothing once the form shows another record', async () => {
      const { form, answer, published, onSubmitError } = await queue();
      form.reset({ title: 'Another' });
      await answer();
      await settled(form);
      expect([published, onSubmitError.mock.calls.length]).toEqual([[], 1]);
    });
  });

  it('fails and keeps its changes if its action has left the page', async () => {
    const { handler, answer } = createServer(() => {});
    const onSubmitError = vi.fn();
    const Page = ({ of }) =>
      useWatch(of, ({ values }) => !values.isPinned) && <Form form={of} action={handler} />;
    const options = { initialValues, afterSubmit: 'rebase', onSubmitError };
    const { form } = mountStore(post, options, (_fields, of) => <Page of={of} />);
    void form.submit();
    form.setValues({ title: 'Second' });
    const second = form.submit();
    form.setValues({ isPinned: true });
    await expect.poll(() => document.querySelector('form')).toBe(null);
    await answer();
    expect([await second, form.getChanges().title]).toEqual([false, 'Second']);
    expect(onSubmitError).toHaveBeenCalledOnce();
  });
});

describe('autosave', () => {
  it('leaves the text, the caret, the undo history and focus as they are', async () => {
    const declaration = group({
      title: field({ formatters: (text) => text.trim() }),
      note: field(),
    });
    const onSave = vi.fn((changes) => ({ values: changes }));
    const options = { initialValues, autosave: { onSave, debounceMs: 0 } };
    const { form } = mountForm(declaration, options, ({ title, note }) => (
      <>
        <Text of={note} />
        <Text of={title} />
      </>
    ));
    const saved = () => expect.poll(() => form.getSnapshot().autosave.status).toBe('saved');
    await userEvent.click(named('title'));
    await userEvent.keyboard('{End} oak ');
    await saved();
    await userEvent.keyboard('tree{Home}An ');
    await saved();
    const { value, selectionStart } = document.activeElement;
    expect([value, selectionStart, onSave.mock.lastCall[0], form.getSnapshot().errors]).toEqual([
      'An Old oak tree',
      3,
      { title: 'An Old oak tree' },
      {},
    ]);
    await userEvent.keyboard('{ControlOrMeta>}z{/ControlOrMeta}');
    expect(named('title').value).not.toBe(value);
  });

  it.each([
    ['unmounts', (page) => page.unmount()],
    ['is left', () => window.dispatchEvent(new Event('pagehide'))],
    [
      'is hidden',
      () => {
        const state = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
        document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
        state.mockRestore();
      },
    ],
  ])('sends the last edit at once when the page %s', async (_name, leave) => {
    const onSave = vi.fn();
    const page = mountForm(post, { initialValues, autosave: { onSave, debounceMs: 60_000 } }, draw);
    await userEvent.fill(named('title'), 'Last');
    expect(onSave).not.toHaveBeenCalled();
    leave(page);
    expect(onSave.mock.calls).toEqual([[{ title: 'Last' }]]);
  });

  it('is retried when the network is back', async () => {
    const onSave = vi.fn().mockRejectedValueOnce(new Error('offline'));
    const autosave = { onSave, debounceMs: 0, onError() {} };
    const { form } = mountForm(post, { initialValues, autosave }, draw);
    const status = () => expect.poll(() => form.getSnapshot().autosave.status);
    await userEvent.click(named('isPinned'));
    await status().toBe('failed');
    window.dispatchEvent(new Event('online'));
    await status().toBe('saved');
    expect(onSave).toHaveBeenCalledTimes(2);
  });
});
