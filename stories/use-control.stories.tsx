import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, waitFor } from 'storybook/test';
import { OwnControls } from './examples/own-controls.tsx';
import source from './examples/own-controls.tsx?raw';
import { examplePage } from './support/source.ts';

export default {
  title: 'Hooks/useControl',
  component: OwnControls,
  parameters: examplePage('useControl', source),
} satisfies Meta;

export const WithRadix: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('combobox', { name: 'Plan' }));
    await userEvent.click(await screen.findByRole('option', { name: 'Pro' }));
    await userEvent.click(await canvas.findByRole('checkbox', { name: 'I accept the terms' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Subscribe' }));
    await expect(await canvas.findByText('{"plan":"Pro","seats":5,"terms":true}')).toBeVisible();
  },
};

export const WithErrors: StoryObj = {
  tags: ['!autodocs'],
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Subscribe' }));
    await waitFor(() => expect(canvas.getByRole('combobox', { name: 'Plan' })).toHaveFocus());
    await expect(canvas.getAllByRole('link')).toHaveLength(2);
  },
};
