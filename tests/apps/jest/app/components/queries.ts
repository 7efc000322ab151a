import { screen } from '@testing-library/react';

export const textbox = (name: string) => screen.getByRole('textbox', { name });

export const button = (name: string | RegExp) => screen.getByRole('button', { name });
