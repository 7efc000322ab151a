import { createForm, richText } from '@fieldwright/core';
import { fromSchema } from '@fieldwright/core/schema';
import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { RichTextArea } from '../editor.ts';
import {
  Checkbox,
  CheckboxGroup,
  CustomTextField,
  FileField,
  RadioGroup,
  Select,
  TextArea,
} from '../index.ts';
import { DateField, SearchPicker } from '../pickers.ts';

const size = z.enum(['s', 'm']);

function storeOf(member, fields) {
  const schema = z.object({ x: member.meta({ title: 'Title', description: 'Hint' }) });
  return createForm(fromSchema(schema, { fields })).fields.x;
}

test.each([
  ['CustomTextField', CustomTextField, z.int()],
  ['TextArea', TextArea, z.string()],
  ['a floating TextArea', TextArea, z.string(), { mode: 'floating' }],
  ['DateField', DateField, z.iso.date()],
  ['Checkbox', Checkbox, z.boolean()],
  ['CheckboxGroup', CheckboxGroup, z.array(size)],
  ['RadioGroup', RadioGroup, size],
  ['Select', Select, size],
  ['SearchPicker', SearchPicker, size],
  ['FileField', FileField, z.file()],
  ['RichTextArea', RichTextArea, z.unknown(), {}, { x: richText() }],
])(
  "%s has the schema's title and description",
  (_name, Control, member, look = {}, fields = {}) => {
    const field = storeOf(member, fields);
    const { rerender } = render(<Control field={field} viewModel={look} />);
    expect(screen.getAllByText('Title')).toHaveLength(1);
    expect(screen.getAllByLabelText('Title')[0]).toHaveAccessibleDescription(/Hint/);

    rerender(<Control field={field} viewModel={{ ...look, label: 'Own' }} />);
    expect(screen.queryByText('Title')).toBeNull();
    expect(screen.getAllByLabelText('Own')[0]).toHaveAccessibleDescription(/Hint/);
  },
);
