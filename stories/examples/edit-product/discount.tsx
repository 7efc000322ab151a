import { useControl, type ControlStore } from '@fieldwright/react';

export function Discount({ field }: { field: ControlStore<number> }) {
  const { value, setValue, error, controlProps, labelProps, errorProps } = useControl(field);
  return (
    <div className="discount check">
      <label {...labelProps} htmlFor={controlProps.id}>
        Discount
      </label>
      <span aria-hidden>{value}%</span>
      <input
        {...controlProps}
        type="range"
        max={50}
        step={5}
        value={value}
        aria-valuetext={`${value}%`}
        onChange={(event) => setValue(event.target.valueAsNumber)}
      />
      <p {...errorProps}>{error}</p>
    </div>
  );
}
