// The product's numbers, tags, photo, slider and union, through each step of a record's life.
import type { Meta, StoryContext, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { EditProduct } from './examples/edit-product/edit-product.tsx';
import { screenOf, source, waitLonger } from './support/product-screen.ts';
import { fixedExample } from './support/source.ts';

export default {
  title: 'Edit a product, value by value',
  component: EditProduct,
  tags: ['!autodocs'],
  args: { delayMs: 200 },
  parameters: fixedExample(source),
  beforeEach: waitLonger,
} satisfies Meta<typeof EditProduct>;

type Story = StoryObj<typeof EditProduct>;
type Context = Pick<StoryContext, 'canvas' | 'userEvent'>;

const SHIPPED = 'Shipped to the buyer';
const PICKED_UP = 'Picked up at a shop';

const photo = () =>
  new File(
    [
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="#2f5d62"/><path d="M2 3h4v3H2z" fill="#f3dfc6"/></svg>',
    ],
    'box.svg',
    { type: 'image/svg+xml' },
  );

async function expectAsLoaded(context: Context) {
  const { input, expectValue, expectTags, expectPhotos, expectText } = screenOf(context);
  await expectValue('Price', '64.50');
  await expectValue('In stock', '12');
  await expectValue('Discount', '10');
  await expectTags('Gift', 'Coffee');
  await expectPhotos('pour-over.svg');
  await expectValue('Weight in kg', '1.2');
  await expectValue('Postage', '4.90');
  await expect(input(SHIPPED)).toBeChecked();
  await expectText('All changes saved');
}

async function editEach(context: Context) {
  const { input, replace, slide, press } = screenOf(context);
  const { canvas, userEvent } = context;
  await press('Remove Gift');
  await userEvent.type(canvas.getByRole('combobox', { name: 'Tags' }), 'Ceramic{Enter}');
  await userEvent.upload(input('Photo'), photo());
  // As a float, 19.99 times 100 is not 1999.
  await replace('Price', '19.99');
  await slide('Discount', 0);
  await replace('In stock', '0');
  await replace('Weight in kg', '2.5');
  await userEvent.click(input(PICKED_UP));
  await userEvent.selectOptions(await canvas.findByLabelText('Shop'), 'Old Town');
}

async function expectEdited(context: Context) {
  const { input, expectValue, expectTags } = screenOf(context);
  await expectValue('Price', '19.99');
  await expectValue('Discount', '0');
  await expectValue('In stock', '0');
  await expectTags('Coffee', 'Ceramic');
  await expectValue('Shop', 'Old Town');
  await expect(input(PICKED_UP)).toBeChecked();
}

const EDITS = {
  tags: ['Coffee', 'Ceramic'],
  price: 1999,
  discount: 0,
  stock: 0,
  delivery: { method: 'pickup', shop: 'Old Town' },
};

/** The record goes in as the API has it. Zero, no tags and no photo are values like any other. */
export const Loaded: Story = {
  async play(context) {
    const { press, expectValue, expectTags, expectPhotos, expectText, expectSent } =
      screenOf(context);
    await expectAsLoaded(context);
    await press('Next product');
    await expectValue('In stock', '0');
    await expectValue('Discount', '0');
    await expectValue('Shop', 'Riverside');
    await expectTags();
    await expectPhotos();
    await expectText('All changes saved');
    await press('Save');
    await expectSent({});
    await expectText('All changes saved');

    // The other case has nothing of the first product.
    await context.userEvent.click(context.canvas.getByLabelText(SHIPPED));
    await expectValue('Weight in kg', '');
    await expectValue('Postage', '');
  },
};

/** The changes come out as the API takes them: cents, numbers, an array, a `File` and one case of the union. */
export const Saved: Story = {
  async play(context) {
    const { press, expectText, expectPhotos, expectSent } = screenOf(context);
    await editEach(context);
    await press('Save');
    await expectSent({ ...EDITS, photo: 'File(box.svg)' });
    await expectText('All changes saved');
    await expectEdited(context);
    // The upload has become a stored file, which has an address.
    await expect(context.canvas.getByRole('link', { name: 'box.svg' })).toBeVisible();
    await expectPhotos('box.svg');
    await press('Publish');
    await expectSent({});
  },
};

export const Emptied: Story = {
  async play(context) {
    const { input, press, expectText, expectTags, expectPhotos, expectSent } = screenOf(context);
    await context.userEvent.clear(input('Description'));
    await press('Remove Gift');
    await press('Remove Coffee');
    await press('Remove “pour-over.svg”');
    await press('Save');
    await expectSent({ description: null, photo: null, tags: [] });
    await expectText('All changes saved');
    await expectTags();
    await expectPhotos();
  },
};

/** A value that is changed back is no change. Nor is the order of tags, or a case that was left. */
export const ChangedBack: Story = {
  async play(context) {
    const { input, replace, slide, press, expectText } = screenOf(context);
    const { canvas, userEvent } = context;
    const steps = [
      [() => replace('Price', '65'), () => replace('Price', '64.5')],
      [() => replace('Weight in kg', '2'), () => replace('Weight in kg', '1.20')],
      [() => slide('Discount', 15), () => slide('Discount', 10)],
      [
        () => press('Remove Gift'),
        () => userEvent.type(canvas.getByRole('combobox', { name: 'Tags' }), 'gift{Enter}'),
      ],
      [
        async () => {
          await userEvent.click(input(PICKED_UP));
          await userEvent.selectOptions(await canvas.findByLabelText('Shop'), 'Station');
        },
        () => userEvent.click(input(SHIPPED)),
      ],
    ] as const;
    for (const [change, changeBack] of steps) {
      await change();
      await expectText('Unsaved changes');
      await changeBack();
      await expectText('All changes saved');
    }
  },
};

export const Discarded: Story = {
  async play(context) {
    await editEach(context);
    await screenOf(context).press('Discard');
    await expectAsLoaded(context);
  },
};

/** A refetch changes what the person has not. The colleague's case of the union waits, since it would hide an edit. */
export const Refetched: Story = {
  async play(context) {
    const { input, replace, slide, press, expectValue, expectTags, expectPhotos, expectText } =
      screenOf(context);
    await context.userEvent.upload(input('Photo'), photo());
    await slide('Discount', 40);
    await replace('Postage', '6');
    await press('Edit as a colleague');
    await expectValue('In stock', '22');
    await expectTags('Gift', 'Coffee', 'New');
    await expectValue('Discount', '40');
    await expectValue('Postage', '6.00');
    await expectPhotos('box.svg');

    // The record has no weight any more, so the draft must have it.
    await press('Close and reopen');
    await expectValue('Postage', '6.00');
    await expectValue('Weight in kg', '1.2');
    await context.userEvent.upload(input('Photo'), photo());

    await press('Discard');
    await expectValue('Discount', '25');
    await expectValue('Shop', 'Station');
    await expectPhotos('pour-over.svg');
    await expectText('All changes saved');
  },
};

/** A draft has every edit, also those of a case that was left. It can't hold a file, so the stored photo is back. */
export const FromADraft: Story = {
  async play(context) {
    const { input, press, expectValue, expectPhotos, expectText, expectSent } = screenOf(context);
    await editEach(context);
    const price = input('Price');
    await press('Close and reopen');
    await expect(price).not.toBeInTheDocument();
    await expectEdited(context);
    await expectPhotos('pour-over.svg');
    await expectText('Unsaved changes');
    await context.userEvent.click(input(SHIPPED));
    await expectValue('Weight in kg', '2.5');
    await context.userEvent.click(input(PICKED_UP));
    await press('Save');
    await expectSent(EDITS);
    await expectText('All changes saved');

    await press('Remove “pour-over.svg”');
    await press('Close and reopen');
    await expectText('Unsaved changes');
    await expectPhotos();
    await press('Save');
    await expectSent({ photo: null });
    await expectText('All changes saved');
  },
};

/** A file is sent once, and a union only when all of its case is valid. */
export const Autosaved: Story = {
  args: { autosave: true },
  async play(context) {
    const { input, replace, slide, press, expectText, expectSent } = screenOf(context);
    const { canvas, userEvent } = context;
    await userEvent.upload(input('Photo'), photo());
    await expectSent({ photo: 'File(box.svg)' });
    await waitFor(() => expect(canvas.getByRole('link', { name: 'box.svg' })).toBeVisible());
    await slide('Discount', 50);
    await expectSent({ discount: 50 });
    await press('Remove Gift');
    await expectSent({ tags: ['Coffee'] });
    await replace('Price', '19.99');
    await expectSent({ price: 1999 });

    await userEvent.click(input(PICKED_UP));
    await replace('In stock', '0');
    await expectSent({ stock: 0 });
    await expectText('Some changes need a fix');
    await userEvent.selectOptions(input('Shop'), 'Station');
    await expectSent({ delivery: { method: 'pickup', shop: 'Station' } });
    await expectText('All changes saved');
  },
};
