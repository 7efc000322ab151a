import {
  Field,
  mergeProps,
  useControl,
  type ControlStore,
  type AnyTextStore,
} from '@fieldwright/react';
import Autocomplete from '@mui/material/Autocomplete';
import Checkbox from '@mui/material/Checkbox';
import FormControl from '@mui/material/FormControl';
import FormControlLabel from '@mui/material/FormControlLabel';
import FormHelperText from '@mui/material/FormHelperText';
import InputLabel from '@mui/material/InputLabel';
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import TextField from '@mui/material/TextField';

export function InputField({ field, label }: { field: AnyTextStore; label: string }) {
  return (
    <Field.Root field={field}>
      <Field.Input
        render={({ id, ...htmlInput }, { error }) => (
          <TextField id={id} label={label} error={!!error} slotProps={{ htmlInput }} />
        )}
      />
      <Field.Error render={<FormHelperText error variant="outlined" />} />
    </Field.Root>
  );
}

interface ChoiceProps<Item> {
  field: ControlStore<string>;
  label: string;
  items: readonly Item[];
}

export function SelectField({ field, label, items }: ChoiceProps<{ id: string; name: string }>) {
  const { value, setValue, error, isRequired, controlProps, labelProps, errorProps } =
    useControl(field);
  // Select takes its name and its state by props of its own.
  const { 'aria-labelledby': labelId, ...selectProps } = controlProps;
  return (
    <FormControl error={!!error}>
      <InputLabel {...labelProps}>{label}</InputLabel>
      <Select
        {...selectProps}
        label={label}
        labelId={labelId}
        SelectDisplayProps={{ 'aria-required': isRequired }}
        value={value}
        onChange={(event) => setValue(event.target.value)}
      >
        {items.map(({ id, name }) => (
          <MenuItem key={id} value={id}>
            {name}
          </MenuItem>
        ))}
      </Select>
      <FormHelperText {...errorProps}>{error}</FormHelperText>
    </FormControl>
  );
}

export function AutocompleteField({ field, label, items }: ChoiceProps<string>) {
  const { value, setValue, error, controlProps, labelProps, errorProps } = useControl(field);
  return (
    <div>
      <Autocomplete
        id={controlProps.id}
        options={items}
        value={value || null}
        onChange={(_event, item) => setValue(item)}
        renderInput={({ slotProps, ...params }) => (
          <TextField
            {...params}
            label={label}
            error={!!error}
            slotProps={{
              ...slotProps,
              htmlInput: mergeProps(slotProps.htmlInput, controlProps),
              inputLabel: labelProps,
            }}
          />
        )}
      />
      <FormHelperText {...errorProps} error variant="outlined">
        {error}
      </FormHelperText>
    </div>
  );
}

export function CheckboxField({ field, label }: { field: ControlStore<boolean>; label: string }) {
  const { value, setValue, error, controlProps, labelProps, errorProps } = useControl(field);
  return (
    <FormControl error={!!error}>
      <FormControlLabel
        {...labelProps}
        label={label}
        control={<Checkbox slotProps={{ input: controlProps }} />}
        checked={value}
        onChange={(_event, checked) => setValue(checked)}
      />
      <FormHelperText {...errorProps}>{error}</FormHelperText>
    </FormControl>
  );
}
