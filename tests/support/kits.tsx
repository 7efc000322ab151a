// Design systems' controls under `useControl`, each wired as the manual says.
import { Checkbox as BaseCheckbox } from '@base-ui/react/checkbox';
import { Select as BaseSelect } from '@base-ui/react/select';
import { Slider as BaseSlider } from '@base-ui/react/slider';
import { Switch as BaseSwitch } from '@base-ui/react/switch';
import { checkbox, choice, defineRule } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { mergeProps, useControl } from '@fieldwright/react';
import Autocomplete from '@mui/material/Autocomplete';
import TextField from '@mui/material/TextField';
import * as Radix from 'radix-ui';
import * as Aria from 'react-aria-components';

const PLANS = ['free', 'pro', 'team'];
const BOX = { display: 'block', width: 32, height: 32, background: 'silver' };
const TRACK = { display: 'flex', position: 'relative', width: 200, height: 32 } as const;

const isAboveZero = defineRule('aboveZero', (text) => Number(text) > 0, { message: 'Move it' });

/** For each kind: its declaration, which starts invalid, and the value and the post that the first key gives. */
const KINDS = {
  box: { declare: () => checkbox({ required: true }), value: true, posted: 'on' },
  select: { declare: () => choice({ items: PLANS }), value: 'pro', posted: 'pro' },
  slider: {
    declare: () => f.digits({ initialValue: '0', rules: isAboveZero }),
    value: '1',
    posted: '1',
  },
};

const kit = (kind, role, draw) => ({
  ...KINDS[kind],
  kind,
  role,
  Control({ field, disabled, ...options }) {
    const control = useControl(field, options);
    return (
      <div>
        <label {...control.labelProps}>Answer</label>
        {draw({ ...control, isDisabled: !!disabled || control.isDisabled })}
        <p {...control.errorProps}>{control.error}</p>
      </div>
    );
  },
});

const radixBox =
  (Root) =>
  ({ value, setValue, controlProps, isDisabled }) => (
    <Root
      {...controlProps}
      style={BOX}
      checked={value}
      onCheckedChange={setValue}
      disabled={isDisabled}
    />
  );

const ariaBox =
  (Root, Button) =>
  ({ value, setValue, controlProps, isDisabled }) => (
    <Root {...controlProps} isSelected={value} onChange={setValue} isDisabled={isDisabled}>
      <Button style={BOX} />
    </Root>
  );

export const KITS = {
  'Radix checkbox': kit('box', 'checkbox', radixBox(Radix.Checkbox.Root)),
  'Radix switch': kit('box', 'switch', radixBox(Radix.Switch.Root)),
  'Radix select': kit('select', 'combobox', ({ value, setValue, controlProps, isDisabled }) => (
    <Radix.Select.Root value={value} onValueChange={setValue} disabled={isDisabled}>
      <Radix.Select.Trigger {...controlProps}>
        <Radix.Select.Value placeholder="Choose" />
      </Radix.Select.Trigger>
      <Radix.Select.Portal>
        <Radix.Select.Content position="popper">
          {PLANS.map((plan) => (
            <Radix.Select.Item key={plan} value={plan}>
              <Radix.Select.ItemText>{plan}</Radix.Select.ItemText>
            </Radix.Select.Item>
          ))}
        </Radix.Select.Content>
      </Radix.Select.Portal>
    </Radix.Select.Root>
  )),
  'Radix slider': kit('slider', 'slider', ({ value, setValue, controlProps, isDisabled }) => (
    <Radix.Slider.Root
      style={TRACK}
      value={[Number(value)]}
      onValueChange={([next]) => setValue(String(next))}
      disabled={isDisabled}
    >
      <Radix.Slider.Thumb {...controlProps} style={BOX} />
    </Radix.Slider.Root>
  )),

  'Base UI checkbox': kit('box', 'checkbox', radixBox(BaseCheckbox.Root)),
  'Base UI switch': kit('box', 'switch', radixBox(BaseSwitch.Root)),
  'Base UI select': kit('select', 'combobox', ({ value, setValue, controlProps, isDisabled }) => (
    <BaseSelect.Root value={value || null} onValueChange={setValue} disabled={isDisabled}>
      <BaseSelect.Trigger {...controlProps}>
        <BaseSelect.Value placeholder="Choose" />
      </BaseSelect.Trigger>
      <BaseSelect.Portal>
        <BaseSelect.Positioner alignItemWithTrigger={false}>
          <BaseSelect.Popup>
            {PLANS.map((plan) => (
              <BaseSelect.Item key={plan} value={plan}>
                <BaseSelect.ItemText>{plan}</BaseSelect.ItemText>
              </BaseSelect.Item>
            ))}
          </BaseSelect.Popup>
        </BaseSelect.Positioner>
      </BaseSelect.Portal>
    </BaseSelect.Root>
  )),
  'Base UI slider': kit('slider', 'slider', ({ value, setValue, controlProps, isDisabled }) => (
    <BaseSlider.Root
      value={Number(value)}
      onValueChange={(next) => setValue(String(next))}
      disabled={isDisabled}
    >
      <BaseSlider.Control style={TRACK}>
        <BaseSlider.Thumb {...controlProps} style={BOX} />
      </BaseSlider.Control>
    </BaseSlider.Root>
  )),

  'React Aria checkbox': kit('box', 'checkbox', ariaBox(Aria.CheckboxField, Aria.CheckboxButton)),
  'React Aria switch': kit('box', 'switch', ariaBox(Aria.SwitchField, Aria.SwitchButton)),
  'React Aria select': kit(
    'select',
    'button',
    ({ value, setValue, controlProps, labelProps, isDisabled }) => (
      <Aria.Select
        aria-labelledby={labelProps.id}
        value={value || null}
        onChange={setValue}
        isDisabled={isDisabled}
      >
        <Aria.Button {...controlProps}>
          <Aria.SelectValue />
        </Aria.Button>
        <Aria.Popover>
          <Aria.ListBox>
            {PLANS.map((plan) => (
              <Aria.ListBoxItem key={plan} id={plan}>
                {plan}
              </Aria.ListBoxItem>
            ))}
          </Aria.ListBox>
        </Aria.Popover>
      </Aria.Select>
    ),
  ),
  'React Aria slider': kit(
    'slider',
    'slider',
    ({ value, setValue, controlProps, labelProps, isDisabled }) => (
      <Aria.Slider
        aria-labelledby={labelProps.id}
        value={Number(value)}
        onChange={(next) => setValue(String(next))}
        isDisabled={isDisabled}
      >
        <Aria.SliderTrack style={TRACK}>
          <Aria.SliderThumb {...controlProps} style={BOX} />
        </Aria.SliderTrack>
      </Aria.Slider>
    ),
  ),

  'MUI Autocomplete': kit(
    'select',
    'combobox',
    ({ value, setValue, controlProps: { id, ...controlProps }, isDisabled }) => (
      <Autocomplete
        id={id}
        options={PLANS}
        value={value || null}
        onChange={(_event, next) => setValue(next)}
        disabled={isDisabled}
        renderInput={({ slotProps, ...params }) => (
          <TextField
            {...params}
            slotProps={{ ...slotProps, htmlInput: mergeProps(slotProps.htmlInput, controlProps) }}
          />
        )}
      />
    ),
  ),
};
