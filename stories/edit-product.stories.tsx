import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { EditProduct } from './examples/edit-product/edit-product.tsx';
import { screenOf, source, waitLonger } from './support/product-screen.ts';
import { fixedExample } from './support/source.ts';

export default {
  title: 'Edit a product',
  component: EditProduct,
  parameters: fixedExample(source),
  beforeEach: waitLonger,
} satisfies Meta<typeof EditProduct>;

type Story = StoryObj<typeof EditProduct>;

const flow = { tags: ['!autodocs'], args: { delayMs: 200 } };
const autosaveFlow = { ...flow, args: { ...flow.args, autosave: true } };

/** A record from an API that is slow and can fail. Keep typing while it saves, or while a colleague edits. */
export const Loaded: Story = {};

/** Only the changes are sent. The server's answer takes their place: here, a slug that is free. */
export const Saved: Story = {
  ...flow,
  async play(context) {
    const { replace, press, expectValue, expectText, expectRequests } = screenOf(context);
    await expectValue('Price', '64.50');
    await expectValue('Available on', '03/09/2027');
    await expectText('All changes saved');
    await replace('Title', 'Tea Set');
    await expectValue('Slug', 'tea-set');
    await expectText('Unsaved changes');
    await context.userEvent.keyboard('{Enter}');
    await expectValue('Slug', 'tea-set-2');
    await expectText('All changes saved');
    await expectText('Draft');

    await press('Publish');
    await expectText('Published');
    await expectRequests('PATCH /products/1 title, slug', 'PATCH /products/1 publish');
  },
};

/** The colleague's price and order arrive, and the edit stays on its row. Discard goes back to their version. */
export const ChangedByAColleague: Story = {
  ...flow,
  async play(context) {
    const { replace, press, expectValue, expectText } = screenOf(context);
    await replace('Quantity 1', '3');
    await expectText('$58.20');
    await press('Edit as a colleague');
    await expectValue('Price', '69.50');
    await expectValue('Part 3', 'Dripper');
    await expectValue('Quantity 3', '3');
    await expectValue('Quantity 1', '1');
    await expectText('$58.20');

    await press('Discard');
    await expectValue('Quantity 3', '1');
    await expectValue('Price', '69.50');
    await expectText('$30.20');
    await expectText('All changes saved');
  },
};

export const RowsAddedAndRemoved: Story = {
  ...flow,
  async play(context) {
    const { input, press, expectValue, expectText } = screenOf(context);
    await press('Remove part 2');
    await press('Add a part');
    await waitFor(() => expect(input('Part 3')).toHaveFocus());
    const added = input('Part 3');
    await context.userEvent.keyboard('Scale{Tab}{Tab}20');
    await expectText('$37.20');
    await press('Save');
    await expectText('All changes saved');

    // It has its id by now, and so is the same row wherever it goes.
    await press('Edit as a colleague');
    await expectValue('Part 1', 'Scale');
    await expect(input('Part 1')).toBe(added);
  },
};

export const ErrorOnARow: Story = {
  ...flow,
  async play(context) {
    const { input, replace, press, expectText } = screenOf(context);
    await replace('Quantity 2', '24');
    await press('Publish');
    await waitFor(() => expect(input('Quantity 2')).toHaveAccessibleDescription('Only 20 left'));
    await waitFor(() => expect(input('Quantity 2')).toHaveFocus());
    await expectText('Unsaved changes');
    await expectText('Draft');
  },
};

export const SaveFailed: Story = {
  ...flow,
  async play(context) {
    const { input, replace, press, expectValue, expectText } = screenOf(context);
    await context.userEvent.click(input('Fail the next save'));
    await replace('Price', '70');
    await press('Save');
    await expect(await context.canvas.findByText(/could not be sent/i)).toBeVisible();
    await expectValue('Price', '70.00');
    await expectText('Unsaved changes');
  },
};

/** What is valid is saved after a pause, and focus stays where it is. */
export const Autosaved: Story = {
  ...autosaveFlow,
  async play(context) {
    const { input, replace, expectText, expectRequests } = screenOf(context);
    await replace('Slug', 'No spaces');
    await replace('Description', 'For two.');
    await expectRequests('PATCH /products/1 description');
    await expectText('Some changes need a fix');
    await expect(input('Description')).toHaveFocus();

    await replace('Slug', 'coffee');
    await expectRequests('PATCH /products/1 description', 'PATCH /products/1 slug');
    await expectText('All changes saved');
  },
};

export const AutosaveFailed: Story = {
  ...autosaveFlow,
  async play(context) {
    const { input, replace, expectText } = screenOf(context);
    await context.userEvent.click(input('Fail the next save'));
    await replace('Description', 'For two.');
    await expectText('Could not save');
    await expect(input('Description')).toHaveFocus();
  },
};

export const AutosaveRetried: Story = {
  ...autosaveFlow,
  async play(context) {
    const { press, expectText, expectRequests } = screenOf(context);
    await AutosaveFailed.play?.(context);
    await press('Retry');
    await expectText('All changes saved');
    await expectRequests('PATCH /products/1 description', 'PATCH /products/1 description');
  },
};

/** An autosave shows no error by itself. Here its `onError` does, and focus still stays. */
export const AutosaveRefused: Story = {
  ...autosaveFlow,
  async play(context) {
    const { input, replace, expectText } = screenOf(context);
    await replace('Quantity 2', '24');
    await context.userEvent.click(input('Title'));
    await waitFor(() => expect(input('Quantity 2')).toHaveAccessibleDescription('Only 20 left'));
    await expectText('Could not save');
    await expect(input('Title')).toHaveFocus();
    await replace('Quantity 2', '20');
    await expectText('All changes saved');
  },
};

export const AskedBeforeLeaving: Story = {
  ...flow,
  async play(context) {
    const { replace, press, expectText } = screenOf(context);
    await replace('Title', 'Coffee kit');
    await press('Next product');
    await expectText('Leave without saving?');
  },
};

export const LeftUnsaved: Story = {
  ...flow,
  async play(context) {
    const { press, expectValue, expectText, expectRequests } = screenOf(context);
    await AskedBeforeLeaving.play?.(context);
    await press('Keep editing');
    await expectValue('Title', 'Coffee kit');
    await press('Next product');
    await press('Discard and leave');
    await expectValue('Title', 'Tea set');
    await expectValue('Description', '');
    await expectText('All changes saved');
    await expectRequests();
  },
};

/** With autosave there is nothing to ask, unless the last save fails. */
export const LeftWithAutosave: Story = {
  ...autosaveFlow,
  async play(context) {
    const { replace, press, expectValue, expectRequests } = screenOf(context);
    await replace('Description', 'For two.');
    await press('Next product');
    await expectValue('Title', 'Tea set');
    await expectRequests('PATCH /products/1 description');
  },
};
