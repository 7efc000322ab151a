import { Field, useControl, type ControlStore, type AnyTextStore } from '@fieldwright/react';
import { Checkbox } from './ui/checkbox.tsx';
import { Input } from './ui/input.tsx';
import { Label } from './ui/label.tsx';
import { Select, SelectContent, SelectItem, SelectTrigger } from './ui/select.tsx';

// A message stays mounted so that it is announced, and takes no room while it is empty.
const MESSAGE = 'text-sm font-medium text-destructive not-empty:mt-1.5';

export function InputField({ field, label }: { field: AnyTextStore; label: string }) {
  return (
    <Field.Root field={field}>
      <Field.Label render={<Label />}>{label}</Field.Label>
      <Field.Input render={<Input className="mt-1.5" />} />
      <Field.Error className={MESSAGE} />
    </Field.Root>
  );
}

interface SelectFieldProps {
  field: ControlStore<string>;
  label: string;
  items: readonly { id: string; name: string }[];
}

export function SelectField({ field, label, items }: SelectFieldProps) {
  const { value, setValue, error, controlProps, labelProps, errorProps } = useControl(field);
  return (
    <div className="grid">
      <Label {...labelProps}>{label}</Label>
      <Select value={value} onValueChange={setValue}>
        <SelectTrigger {...controlProps} className="mt-1.5" placeholder="Choose" />
        <SelectContent>
          {items.map(({ id, name }) => (
            <SelectItem key={id} value={id}>
              {name}
            </SelectItem>
          ))}
        </SelectContent>
      </Select>
      <p {...errorProps} className={MESSAGE}>
        {error}
      </p>
    </div>
  );
}

export function CheckboxField({ field, label }: { field: ControlStore<boolean>; label: string }) {
  const { value, setValue, error, controlProps, labelProps, errorProps } = useControl(field);
  return (
    <div>
      <div className="flex items-center gap-2">
        <Checkbox {...controlProps} checked={value} onCheckedChange={setValue} />
        <Label {...labelProps}>{label}</Label>
      </div>
      <p {...errorProps} className={MESSAGE}>
        {error}
      </p>
    </div>
  );
}
