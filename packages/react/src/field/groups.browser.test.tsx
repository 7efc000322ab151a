// Controls whose props go on an element around several that take focus.
import { choice, createValidated, group } from '@fieldwright/core';
import TextField from '@mui/material/TextField';
import { RadioGroup, Slider } from 'radix-ui';
import { describe, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { createForm, keys, mount, pause } from '../../../../tests/support/browser.tsx';
import { mountForm, press } from '../../../../tests/support/form-page.tsx';
import { useControl } from '../index.ts';

const PLANS = ['free', 'pro'];
const BOX = { display: 'block', width: 32, height: 32, background: 'silver' };

function Radios({ field, disabled = false }) {
  const { value, setValue, controlProps } = useControl(field);
  return (
    <RadioGroup.Root {...controlProps} value={value} onValueChange={setValue} disabled={disabled}>
      {PLANS.map((plan) => (
        <RadioGroup.Item key={plan} value={plan} aria-label={plan} style={BOX} />
      ))}
    </RadioGroup.Root>
  );
}

function MuiSelect({ field, disabled = false }) {
  const { value, setValue, controlProps } = useControl(field);
  return (
    <TextField
      select
      {...controlProps}
      value={value}
      onChange={(event) => setValue(event.target.value)}
      disabled={disabled}
    >
      {PLANS.map((plan) => (
        <Option key={plan} value={plan}>
          {plan}
        </Option>
      ))}
    </TextField>
  );
}

const Option = ({ selected: _selected, ...props }) => <li tabIndex={-1} {...props} />;

function Range({ field }) {
  const { value, setValue, controlProps } = useControl(field);
  return (
    <Slider.Root
      {...controlProps}
      value={value}
      onValueChange={setValue}
      style={{ display: 'flex', position: 'relative', width: 200, height: 32 }}
    >
      <Slider.Thumb style={BOX} />
      <Slider.Thumb style={BOX} />
    </Slider.Root>
  );
}

const plan = (options?) => createValidated(choice({ name: 'plan', items: PLANS, ...options }));
const role = () => document.activeElement.getAttribute('role');

describe.each([
  ["Radix's radio group", Radios, 'radio', () => page.getByRole('radio', { name: 'pro' }).click()],
  [
    "MUI's select",
    MuiSelect,
    'combobox',
    async () => {
      await page.getByRole('combobox').click();
      await page.getByRole('option', { name: 'pro' }).click();
    },
  ],
])('%s', (_name, Control, focused, choosePro) => {
  it('stops a submit and takes focus, and is then posted and reset', async () => {
    const { Form, posts } = createForm();
    const field = plan();
    mount(
      <Form>
        <Control field={field} />
      </Form>,
    );
    await press('Send');
    await expect.poll(role).toBe(focused);
    expect([posts, field.getSnapshot().value]).toEqual([[], '']);
    await choosePro();
    await press('Send');
    await expect.poll(() => posts).toEqual([{ plan: 'pro' }]);
    await press('Reset');
    await pause(100);
    expect(field.getSnapshot()).toMatchObject({ value: '', isDirty: false, error: undefined });
  });

  it('stops nothing while it is disabled', async () => {
    const { Form, posts } = createForm();
    const field = plan();
    const draw = (disabled) => (
      <Form>
        <Control field={field} disabled={disabled} />
      </Form>
    );
    const { render } = mount(draw(true));
    await press('Send');
    await expect.poll(() => posts.length).toBe(1);
    render(draw(false));
    await press('Send');
    await expect.poll(role).toBe(focused);
    expect(posts).toHaveLength(1);
  });

  it('keeps the value that a reset gives', async () => {
    const declaration = group({ plan: choice({ items: PLANS, initialValue: 'free' }) });
    const { form, find } = mountForm(declaration, {}, (fields) => <Control field={fields.plan} />);
    form.reset({ plan: 'pro' });
    await pause(100);
    expect(form.getValues()).toEqual({ plan: 'pro' });
    expect(new FormData(find('form')).getAll('plan')).toEqual(['pro']);
  });
});

it('posts both ends of a range, is not left between its thumbs, and is reset', async () => {
  const field = createValidated({ name: 'range', initialValue: [20, 60] });
  const { Form } = createForm();
  const { find } = mount(
    <Form>
      <Range field={field} />
    </Form>,
  );
  const posted = () => new FormData(find('form')).getAll('range');
  await expect.poll(() => find('[role=slider]').checkVisibility()).toBe(true);
  find('[role=slider]').focus();
  await keys('{ArrowRight}{Tab}{ArrowLeft}');
  await pause(150);
  expect([posted(), field.getSnapshot().isTouched]).toEqual([['21', '59'], false]);
  await press('Reset');
  await pause(100);
  expect([posted(), field.getSnapshot().isDirty]).toEqual([['20', '60'], false]);
});

describe('controls that share a name', () => {
  function Bare({ field }) {
    return <div {...useControl(field).controlProps} />;
  }
  const unit = (initialValue) => createValidated({ name: 'unit', initialValue });

  it('are posted in page order, after a row has been added and moved', () => {
    const fields = { kg: unit('kg'), lb: unit('lb'), oz: unit('oz') };
    const draw = (...rows) => (
      <form>
        {rows.map((row) => (
          <div key={row}>
            <Bare field={fields[row]} />
          </div>
        ))}
      </form>
    );
    const { render, find } = mount(draw('kg', 'lb'));
    render(draw('oz', 'lb', 'kg'));
    expect(new FormData(find('form')).getAll('unit')).toEqual(['oz', 'lb', 'kg']);
  });

  it('leave the text of a field with that name in the post', () => {
    const { find } = mount(
      <form>
        <Bare field={unit('kg')} />
        <input name="unit" defaultValue="stone" />
        <input name="unit" type="checkbox" value="ton" />
        <input name="unit" type="checkbox" value="gram" defaultChecked />
        <input name="unit" defaultValue="grain" disabled />
      </form>,
    );
    expect(new FormData(find('form')).getAll('unit')).toEqual(['kg', 'stone', 'gram']);
  });
});
