import { createValidated } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import TextField from '@mui/material/TextField';
import { useState } from 'react';
import { describe, expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  createForm,
  keys,
  mount,
  placeCaret,
  serve,
  textAndCaret,
  undo,
  violationsIn,
} from '../../../../tests/support/browser.tsx';
import { translatePage } from '../../../../tests/support/translate.ts';
import { CustomTextField, Field } from '../index.ts';

describe('the parts around an input of your own', () => {
  it("mask MUI's TextField, and stop its submit", async () => {
    const { Form, posts } = createForm();
    const view = mount(
      <Form>
        <Field.Root field={createValidated(f.phoneUs({ name: 'phone' }))}>
          <Field.Input
            render={({ id, ...htmlInput }, { error }) => (
              <TextField id={id} label="Phone" error={!!error} slotProps={{ htmlInput }} />
            )}
          />
          <Field.Error />
        </Field.Root>
      </Form>,
    );
    await page.getByLabelText('Phone').click();
    await keys('202555{Enter}');
    expect([textAndCaret(view.input), posts]).toEqual(['(202) 555|', []]);
    await expect.element(view.input).toHaveAccessibleDescription(/Enter/);
    await keys('0143{Enter}');
    expect(posts).toEqual([{ phone: '(202) 555-0143' }]);
    expect(await violationsIn(view.container)).toEqual([]);
  });

  it('keep the caret on reveal, hide on submit, and undo a clear, with no box', async () => {
    const { Form } = createForm();
    const view = mount(
      <Form>
        <Field.Root field={createValidated(f.password())}>
          <Field.Reveal>Show</Field.Reveal>
          <Field.Input aria-label="Password" />
          <Field.Clear />
        </Field.Root>
      </Form>,
    );
    await userEvent.type(view.input, 'secret');
    placeCaret(view.input, 2);
    await userEvent.click(view.part('reveal'));
    expect([view.input.type, textAndCaret(view.input)]).toEqual(['text', 'se|cret']);
    await keys('{Enter}');
    await expect.poll(() => view.input.type).toBe('password');
    await userEvent.click(view.part('clear'));
    expect(view.input.value).toBe('');
    await undo();
    expect(view.input.value).toBe('secret');
  });

  it('hydrate with no mismatch, and keep what was typed before', async () => {
    const field = createValidated(f.email());
    const served = serve(
      <Field.Root field={field}>
        <Field.Label>Email</Field.Label>
        <Field.Input />
      </Field.Root>,
    );
    await userEvent.type(served.input, 'kim@example.com');
    await served.hydrate();
    expect(field.getSnapshot().value).toBe('kim@example.com');
    expect(served.input).not.toHaveAttribute('aria-describedby');
  });
});

it.each([{}, { label: 'Toggle', isSelected: true }])(
  "keeps a side view's text right on a translated page, with %j",
  (kind) => {
    const draw = (view) => (
      <CustomTextField
        viewModel={{ leadingView: typeof view === 'string' ? view : { ...kind, ...view } }}
      />
    );
    const view = mount(draw({ text: 'one' }));
    const shown = [];
    for (const next of [
      { text: 'two', icon: <i /> },
      { text: 'three' },
      {},
      'four',
      { text: 'five' },
    ]) {
      translatePage(view.container)();
      view.render(draw(next));
      shown.push(view.part('leading').textContent);
    }
    expect(shown).toEqual(['two', 'three', '', 'four', 'five']);
  },
);

describe("an input that is given its render function's isDisabled", () => {
  it.each(['fieldset', 'root'])('is enabled again with its %s', async (by) => {
    const field = createValidated(f.text());
    function Page() {
      const [isOff, setOff] = useState(false);
      return (
        <>
          <button onClick={() => setOff(!isOff)}>Toggle</button>
          <fieldset disabled={isOff && by === 'fieldset'}>
            <Field.Root
              field={field}
              disabled={by === 'root' ? isOff : undefined}
              data-testid="root"
            >
              <Field.Input
                render={(htmlInput, { isDisabled }) => (
                  <TextField disabled={isDisabled} slotProps={{ htmlInput }} />
                )}
              />
            </Field.Root>
          </fieldset>
        </>
      );
    }
    const { input } = mount(<Page />);
    const root = page.getByTestId('root').element();
    const looks = () => [
      input.matches('.Mui-disabled'),
      input.disabled,
      'disabled' in root.dataset,
    ];
    for (const isOff of [true, false, true, false]) {
      await page.getByText('Toggle').click();
      await expect.poll(looks).toEqual([isOff, isOff, isOff]);
    }
  });
});
