import { checkbox, group } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { useRef } from 'react';
import { expectTypeOf } from 'vitest';
import { Field, useForm } from '../index.ts';

const note = group({ title: f.text(), isPublic: checkbox() });

export function Parts() {
  const { fields } = useForm(note);
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Field.Root
        field={fields.title}
        onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<string>()}
        render={(props) => <section {...props} />}
      >
        <Field.Label render={(props) => <label {...props} />}>Title</Field.Label>
        <Field.Input ref={input} render={(props) => <input {...props} />} />
        <Field.Input render={(props) => <textarea {...props} />} />
        <Field.Clear render={(props) => <button {...props} />} />
        <Field.Error render={(props, { error }) => <p {...props}>{error}</p>} />
        {/* @ts-expect-error -- the value is the root's */}
        <Field.Input value="" />
        {/* @ts-expect-error -- the input refers to its id */}
        <Field.Description id="hint" />
      </Field.Root>
      {/* @ts-expect-error -- a checkbox is no text field */}
      <Field.Root field={fields.isPublic} />
    </>
  );
}
