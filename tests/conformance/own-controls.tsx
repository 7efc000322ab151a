// Controls as an app would write them, on the hooks.
import { Field, mergeProps, useControl, useInput } from '@fieldwright/react';
import { Checkbox, Select } from 'radix-ui';
import { useId } from 'react';

export function BareInput({ field, viewModel, name, ...props }) {
  const { inputProps, errorProps, error } = useInput(field, { name });
  const hintId = useId();
  return (
    <>
      <label>
        {viewModel.label}
        <input {...mergeProps(inputProps, props, { 'aria-describedby': hintId })} />
      </label>
      <div id={hintId}>{viewModel.description}</div>
      <div {...errorProps}>{error}</div>
    </>
  );
}

export const FieldOfParts = ({ viewModel, form, ...props }) => (
  <Field.Root {...props}>
    <Field.Label>{viewModel.label}</Field.Label>
    <Field.Box>
      <Field.Input render={<input className="own" />} form={form} />
      <Field.Clear />
    </Field.Box>
    <Field.Description>{viewModel.description}</Field.Description>
    <Field.Error />
  </Field.Root>
);

function OwnField({ field, viewModel, name, form, draw }) {
  const control = useControl(field, { name, form });
  const hintId = useId();
  const controlProps = mergeProps(control.controlProps, { 'aria-describedby': hintId });
  return (
    <>
      <label {...control.labelProps}>{viewModel.label}</label>
      {draw({ ...control, controlProps })}
      <div id={hintId}>{viewModel.description}</div>
      <div {...control.errorProps}>{control.error}</div>
    </>
  );
}

export const RadixCheckbox = ({ disabled, ...props }) => (
  <OwnField
    {...props}
    draw={({ value, setValue, controlProps, isDisabled }) => (
      <Checkbox.Root
        {...controlProps}
        checked={value}
        onCheckedChange={setValue}
        disabled={disabled || isDisabled}
        style={{ width: 24, height: 24 }}
      />
    )}
  />
);

const Stars = ({ disabled, toValue, starsOf, ...props }) => (
  <OwnField
    {...props}
    draw={({ value, setValue, controlProps }) => (
      <div {...controlProps} role="radiogroup">
        {[0, 1, 2].map((stars) => (
          <button
            key={stars}
            type="button"
            // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- it must be no native control
            role="radio"
            value={stars}
            aria-label={String(stars)}
            aria-checked={stars === starsOf(value)}
            tabIndex={stars === (starsOf(value) ?? 0) ? 0 : -1}
            disabled={disabled}
            onClick={() => setValue(toValue(stars))}
            style={{ width: 24, height: 24 }}
          />
        ))}
      </div>
    )}
  />
);

/** Its value is an object, which it makes anew for each choice. */
export const Rating = (props) => (
  <Stars {...props} toValue={(stars) => ({ stars })} starsOf={(value) => value?.stars} />
);

export const Count = (props) => <Stars {...props} toValue={Number} starsOf={(value) => value} />;

// Its texts are in spans, since Radix itself crashes on a translated page with loose ones.
export const RadixSelect = ({ disabled, ...props }) => (
  <OwnField
    {...props}
    draw={({ value, setValue, controlProps, isDisabled }) => (
      <Select.Root value={value} onValueChange={setValue} disabled={disabled || isDisabled}>
        <Select.Trigger {...controlProps}>
          <Select.Value placeholder={<span>Choose</span>} />
        </Select.Trigger>
        {/* A modal `<dialog>` makes the rest of the page inert, so the list must be within it. */}
        <Select.Portal container={document.querySelector('dialog') ?? undefined}>
          <Select.Content position="popper" style={{ zIndex: 2000, background: 'white' }}>
            {props.viewModel.items.map(({ id, name }) => (
              <Select.Item key={id} value={id}>
                <Select.ItemText>
                  <span>{name}</span>
                </Select.ItemText>
              </Select.Item>
            ))}
          </Select.Content>
        </Select.Portal>
      </Select.Root>
    )}
  />
);
