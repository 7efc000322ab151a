import {
  SearchPicker,
  type SearchPickerTagsViewModel,
  type SearchPickerViewModel,
} from '@fieldwright/react/pickers';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { RemotePicker } from './examples/remote-picker.tsx';
import remotePicker from './examples/remote-picker.tsx?raw';
import { controlsFor, LOOK_CONTROLS, OPEN_COMBOBOX } from './support/controls.ts';
import { componentPage, exampleSource } from './support/source.ts';

const meta: Meta<SearchPickerViewModel<string, string>> = {
  title: 'Components/SearchPicker',
  render: (viewModel) => <SearchPicker viewModel={viewModel} />,
  argTypes: controlsFor(['SearchPickerViewModel', 'SearchLook', 'FieldLook', 'FormLook'], {
    ...LOOK_CONTROLS,
    presentation: ['combobox', 'dialog'],
    title: 'text',
    placeholder: 'text',
  }),
  parameters: componentPage('SearchPicker', '@fieldwright/react/pickers'),
};
export default meta;

type Story = StoryObj<SearchPickerViewModel<string, string>>;

/** Search ignores case and accents. */
export const Cities: Story = {
  args: { label: 'City', items: ['Kraków', 'Łódź', 'Málaga', 'São Paulo', 'Tromsø', 'Zürich'] },
};

const MANY = Array.from({ length: 100_000 }, (_item, index) => `Item ${index + 1}`);

export const AHundredThousand: Story = {
  name: '100,000 items',
  args: { label: 'Item' },
  render: (viewModel) => <SearchPicker viewModel={{ ...viewModel, items: MANY }} />,
};

/** It waits for a pause, loads page by page, and offers to try again. */
export const FromAServer: StoryObj<typeof RemotePicker> = {
  args: { presentation: 'combobox' },
  render: (args) => <RemotePicker {...args} />,
  parameters: { ...exampleSource(remotePicker), ...OPEN_COMBOBOX },
  async play({ canvas, userEvent }) {
    await userEvent.tripleClick(canvas.getByRole('combobox'));
    await userEvent.keyboard('oops');
    await expect(
      await canvas.findByRole('option', { name: 'Try again' }, { timeout: 5000 }),
    ).toBeVisible();
  },
};

/** Return or a comma adds the text, and so does pasting a list. Backspace and the arrows reach the tags. */
export const Tags: StoryObj<SearchPickerTagsViewModel<string>> = {
  args: {
    label: 'Topics',
    description: 'Choose up to six, or add your own.',
    items: ['Accessibility', 'Design systems', 'Forms', 'Performance', 'Testing', 'TypeScript'],
    initialValue: ['Accessibility', 'Forms'],
    allowCustom: true,
    max: 6,
  },
  render: (viewModel) => <SearchPicker viewModel={{ ...viewModel, multiple: true }} />,
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('combobox'), 'typescript,Right-to-left{Enter}');
    await userEvent.click(await canvas.findByRole('button', { name: 'Remove Forms' }));
    const names = canvas.getAllByRole('listitem').map((tag) => tag.textContent);
    await expect(names).toEqual(['Accessibility', 'TypeScript', 'Right-to-left']);
  },
};
