import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { FieldParts } from './examples/field-parts.tsx';
import source from './examples/field-parts.tsx?raw';
import { OwnInput } from './examples/own-input.tsx';
import ownInputSource from './examples/own-input.tsx?raw';
import { examplePage, fixedExample } from './support/source.ts';

export default {
  title: 'Components/Field',
  component: FieldParts,
  parameters: examplePage('Field', source),
} satisfies Meta;

export const InYourOwnOrder: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Title'), 'Oak desk');
    await userEvent.type(canvas.getByLabelText('Price'), '1250');
    await userEvent.click(canvas.getByRole('button', { name: 'Publish' }));
    await expect(canvas.getByText('8/40')).toBeVisible();
    await expect(await canvas.findByText('Fill in this field')).toBeVisible();
  },
};

/** With `render`, a part draws your own element. */
export const WithYourOwnInput: StoryObj = {
  render: () => <OwnInput />,
  parameters: fixedExample(ownInputSource),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Phone'), '202555{Tab}');
    await expect(canvas.getByLabelText('Phone')).toHaveValue('(202) 555');
    await expect(canvas.getByLabelText('Phone')).toBeInvalid();
  },
};
