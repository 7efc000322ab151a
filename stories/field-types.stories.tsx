import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Numbers } from './examples/numbers.tsx';
import numbers from './examples/numbers.tsx?raw';
import { OwnMask } from './examples/own-mask.tsx';
import ownMask from './examples/own-mask.tsx?raw';
import { WorldPhone } from './examples/world-phone.tsx';
import worldPhone from './examples/world-phone.tsx?raw';
import { controlsFor } from './support/controls.ts';
import { Gallery, type GalleryProps } from './support/gallery.tsx';
import { exampleSource, fixedExample } from './support/source.ts';

const meta: Meta = { title: 'Field types' };
export default meta;

/** Each type's text, and its value beside it. A value that is not valid is struck through. */
export const AllTypes: StoryObj<GalleryProps> = {
  render: (args) => <Gallery {...args} />,
  args: { locale: 'en-US', currency: 'USD', centsFirst: false, isFilled: true },
  argTypes: {
    locale: {
      control: 'select',
      options: ['en-US', 'de-DE', 'de-CH', 'fr-FR', 'en-IN', 'ja-JP', 'ar-EG'],
    },
    currency: { control: 'select', options: ['USD', 'EUR', 'CHF', 'INR', 'JPY', 'KWD', 'EGP'] },
  },
  async play({ canvas }) {
    await expect(canvas.getByLabelText('PhoneBr')).toHaveValue('(41) 3333-3333');
    await expect(canvas.getByText('"4133333333"')).toBeVisible();
  },
};

export const Empty: StoryObj<GalleryProps> = {
  ...AllTypes,
  tags: ['!autodocs'],
  args: { ...AllTypes.args, isFilled: false },
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Date')).toHaveAttribute('placeholder', 'MM/DD/YYYY');
  },
};

export const InEgypt: StoryObj<GalleryProps> = {
  ...AllTypes,
  tags: ['!autodocs'],
  args: { ...AllTypes.args, locale: 'ar-EG', currency: 'EGP' },
  globals: { direction: 'rtl', theme: 'dark' },
};

/** `@fieldwright/core/phone` lays out every country's numbers, and gives an E.164 value. */
export const EveryCountrysPhones: StoryObj<typeof WorldPhone> = {
  name: "Every country's phones",
  render: (args) => <WorldPhone {...args} />,
  args: { country: 'GB' },
  argTypes: controlsFor(['PhoneOptions'], { country: ['GB', 'US', 'BR', 'DE', 'IN', 'JP'] }),
  parameters: exampleSource(worldPhone),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Phone'), '02079460123');
    await expect(canvas.getByLabelText('Phone')).toHaveValue('020 7946 0123');
    await expect(await canvas.findByText('Value: “+442079460123”')).toBeVisible();
  },
};

/** `f.integer` and `valueAs` give numbers, cents or a type of your own, and take them as initial values. */
export const TypedValues: StoryObj = {
  render: () => <Numbers />,
  parameters: fixedExample(numbers),
  async play({ canvas, userEvent }) {
    await expect(canvas.getByLabelText('Price')).toHaveValue('19.90');
    await userEvent.clear(canvas.getByLabelText('Price'));
    await userEvent.type(canvas.getByLabelText('Price'), '4.35{Enter}');
    await expect(
      await canvas.findByText(/"boxes": 1200, "weight": 19.5, "price": 435, "due": "2027-03-09T/),
    ).toBeVisible();
  },
};

/** A mask and a type of your own. */
export const YourOwn: StoryObj = {
  render: () => <OwnMask />,
  parameters: fixedExample(ownMask),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('MAC address'), '001a2x');
    await expect(canvas.getByLabelText('MAC address')).toHaveValue('00:1A:2');
    await expect(canvas.getByText('Not added: some characters are not allowed')).toBeVisible();
  },
};
