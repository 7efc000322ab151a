import { FileField, type FileFieldViewModel } from '@fieldwright/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent, waitFor } from 'storybook/test';
import { controlsFor, LOOK_CONTROLS } from './support/controls.ts';
import { componentPage } from './support/source.ts';

const meta: Meta<FileFieldViewModel> = {
  title: 'Components/FileField',
  render: (viewModel) => <FileField viewModel={viewModel} />,
  argTypes: controlsFor(['FileFieldViewModel', 'FileOptions', 'FieldLook', 'FormLook'], {
    ...LOOK_CONTROLS,
    placeholder: 'text',
    accept: 'text',
    maxSize: 'number',
    multiple: 'boolean',
    strategy: ['required', 'optional'],
    borderStyle: ['rounded', 'line', 'bezel', 'none'],
  }),
  parameters: componentPage('FileField'),
};
export default meta;

type Story = StoryObj<FileFieldViewModel>;

const landscape = (sky: string, hills: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="${sky}"/><circle cx="6" cy="2.2" r="1" fill="#fff"/><path d="M0 6l2.5-3L5 6l1.2-1L8 7v1H0z" fill="${hills}"/></svg>`;

const image = (name: string) =>
  new File([landscape('#ffc78a', '#b4533a')], name, { type: 'image/svg+xml' });

/** Choose, drop or paste one. The next takes its place, unless that is refused. */
export const OneImage: Story = {
  args: { label: 'Photo', description: 'An image of up to 5 MB', accept: 'image/*', maxSize: 5e6 },
  async play({ canvas, userEvent }) {
    await userEvent.upload(canvas.getByLabelText('Photo'), image('dunes.svg'));
    await expect(await canvas.findByText('dunes.svg')).toBeVisible();
  },
};

/** Of a drop that is partly refused, the good files stay. */
export const Several: Story = {
  args: {
    label: 'Receipts',
    description: 'Up to 4 images or PDFs',
    accept: 'image/*,.pdf',
    multiple: true,
    max: 4,
  },
  async play({ canvas }) {
    const dataTransfer = new DataTransfer();
    const files = [
      image('taxi.svg'),
      new File(['%PDF'], 'Hotel and breakfast, Lisbon, 12 to 15 March (second copy).pdf'),
      new File(['%PDF'], 'فاتورة المطعم.pdf'),
      new File(['Lunch'], 'notes.txt'),
    ];
    for (const file of files) dataTransfer.items.add(file);
    const drop = new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer });
    await fireEvent(canvas.getByLabelText('Receipts'), drop);
    await waitFor(() => expect(canvas.getAllByRole('listitem')).toHaveLength(3));
    await expect(canvas.getByText(/^“notes.txt” is of the wrong type/)).toBeVisible();
  },
};

/** With `stored`, the field also holds the files that a record already has. */
export const StoredFiles: Story = {
  args: {
    label: 'Gallery',
    multiple: true,
    stored: true,
    initialValue: [
      {
        id: 1,
        name: 'hills.svg',
        size: 482_000,
        type: 'image/svg+xml',
        url: `data:image/svg+xml,${encodeURIComponent(landscape('#9fd3f5', '#2f7d5b'))}`,
      },
      { id: 2, name: 'scan.heic', size: 2_140_000, type: 'image/heic' },
      { id: 3, name: 'draft.pdf', size: 91_000 },
    ],
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Remove “draft.pdf”' }));
    await expect(canvas.getByRole('button', { name: 'Remove “scan.heic”' })).toHaveFocus();
  },
};
