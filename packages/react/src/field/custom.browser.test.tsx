import { Slider as BaseSlider } from '@base-ui/react/slider';
import { custom, group, validateForm } from '@fieldwright/core';
import { Slider } from 'radix-ui';
import { describe, expect, it, vi } from 'vitest';
import { page } from 'vitest/browser';
import { z } from 'zod';
import { keys, mount, violationsIn } from '../../../../tests/support/browser.tsx';
import { Form, useControl, useForm } from '../index.ts';

const schema = z.array(z.number()).refine(([from, to]) => to - from < 10, 'Narrow it');
const search = group({ price: custom({ initialValue: [0, 10], schema }) });

const THUMB = { display: 'block', width: 24, height: 24 };

const SLIDERS = {
  Radix: ({ value, setValue, controlProps }) => (
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- the kit draws the element
    <Slider.Root {...controlProps} role="group" value={value} onValueChange={setValue}>
      <Slider.Thumb aria-label="From" style={THUMB} />
      <Slider.Thumb aria-label="To" style={THUMB} />
    </Slider.Root>
  ),
  'Base UI': ({ value, setValue, controlProps }) => (
    <BaseSlider.Root {...controlProps} value={value} onValueChange={setValue}>
      <BaseSlider.Control style={{ height: 24 }}>
        <BaseSlider.Track>
          <BaseSlider.Thumb index={0} aria-label="From" style={THUMB} />
          <BaseSlider.Thumb index={1} aria-label="To" style={THUMB} />
        </BaseSlider.Track>
      </BaseSlider.Control>
    </BaseSlider.Root>
  ),
};

function mountSearch(draw, declaration = search) {
  const seen = { action: vi.fn() };
  function Search() {
    seen.form = useForm(declaration);
    const control = useControl(seen.form.fields.price);
    seen.control = control;
    return (
      <Form form={seen.form} action={seen.action}>
        <label {...control.labelProps}>Price</label>
        {draw(control)}
        <p {...control.errorProps}>{control.error}</p>
        <button>Send</button>
        <button type="reset">Reset</button>
      </Form>
    );
  }
  mount(<Search />);
  return seen;
}

const press = (name) => page.getByRole('button', { name }).click();
const from = page.getByRole('slider', { name: 'From' });

describe.each(Object.entries(SLIDERS))('a range slider of %s', (_name, draw) => {
  it("shows the schema's error, takes focus, posts JSON and is reset", async () => {
    const { form, action } = mountSearch(draw);
    await press('Send');
    await expect.element(page.getByText('Narrow it').first()).toBeVisible();
    await expect.element(from).toHaveFocus();
    expect(await violationsIn('form')).toEqual([]);

    await keys('{ArrowRight}{ArrowRight}');
    await expect.poll(form.getChanges).toEqual({ price: [2, 10] });
    await press('Send');
    await expect.poll(() => action.mock.calls.length).toBe(1);
    const [posted] = action.mock.calls[0];
    expect(posted.getAll('price')).toEqual(['[2,10]']);
    expect(validateForm(search, posted).value).toEqual({ price: [2, 10] });

    await press('Reset');
    await expect.element(from).toHaveAttribute('aria-valuenow', '0');
    expect(form.getSnapshot().isDirty).toBe(false);
  });
});

it.each([
  [
    { r: 1, g: [2] },
    { g: [2], r: 1 },
  ],
  [{ r: 1 }, { r: 1, alpha: undefined }],
  [[], null],
  [null, null],
])('a control that holds %j and gives %j has made no edit', async (initialValue, given) => {
  const price = custom({ initialValue, accepts: () => true, showErrors: 'change' });
  const seen = mountSearch(
    ({ controlProps, setValue }) => (
      <button {...controlProps} type="button" onClick={() => setValue(given)} />
    ),
    group({ price }),
  );
  await press('Price');
  expect(seen.form.fields.price.getSnapshot()).toMatchObject({ cause: 'load', error: undefined });
});
