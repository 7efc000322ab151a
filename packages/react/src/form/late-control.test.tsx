// A control is drawn with its field's first value as its default, however much later it mounts.
import { checkbox, choice, choices, group } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import {
  Checkbox,
  CheckboxGroup,
  CustomTextField,
  Form,
  RadioGroup,
  Select,
  TextArea,
  useForm,
  useInput,
  useWatch,
} from '@fieldwright/react';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import { render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';

const items = ['fig', 'nut'];

function BareInput({ field }) {
  return <input aria-label="Answer" {...useInput(field).inputProps} />;
}

describe.each([
  ['a bare input', BareInput, f.text(), 'Kim', ''],
  ['CustomTextField', CustomTextField, f.text(), 'Kim', ''],
  ['an amount', CustomTextField, f.currency({ valueAs: 'minorUnits' }), 490, null],
  ['TextArea', TextArea, f.text(), 'Kim', ''],
  ['DateField', DateField, f.date(), '2027-03-09', ''],
  ['Checkbox', Checkbox, checkbox(), true, false],
  ['RadioGroup', RadioGroup, choice({ items }), 'nut', ''],
  ['Select', Select, choice({ items }), 'nut', ''],
  ['SearchPicker', SearchPicker, choice({ items }), 'nut', ''],
  ['CheckboxGroup', CheckboxGroup, choices({ items }), ['nut'], []],
])('%s, mounted after its field has been emptied', (_name, Control, answer, first, empty) => {
  const declaration = group({ answer });

  test.each([
    ['by another record', 2],
    ['by a refetch', 1],
  ])('%s, does not bring the first value back', (_cause, nextId) => {
    function Editor({ id, value, isShown }) {
      const form = useForm(declaration, { key: id, initialValues: { answer: value } });
      const state = useWatch(form, ({ values, isDirty }) =>
        JSON.stringify([values.answer, isDirty]),
      );
      return (
        <Form form={form}>
          <pre>{state}</pre>
          {isShown && <Control field={form.fields.answer} viewModel={{ label: 'Answer' }} />}
        </Form>
      );
    }
    const { rerender, container } = render(<Editor id={1} value={first} />);
    rerender(<Editor id={nextId} value={empty} />);
    rerender(<Editor id={nextId} value={empty} isShown />);

    expect(JSON.parse(container.querySelector('pre').textContent)).toEqual([empty, false]);
    expect(new FormData(container.querySelector('form')).get('answer') ?? '').toBe('');
  });
});
