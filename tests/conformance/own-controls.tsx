// Controls as an app would write them, on the hooks.
import { useInput } from '@fieldwright/react';
import { useId } from 'react';

const joinIds = (...ids) => ids.filter(Boolean).join(' ');

export function BareInput({ field, viewModel, name, ...props }) {
  const { inputProps, errorProps, error } = useInput(field, { name });
  const hintId = useId();
  const describedBy = joinIds(inputProps['aria-describedby'], hintId);
  return (
    <>
      <label>
        {viewModel.label}
        <input {...inputProps} {...props} aria-describedby={describedBy} />
      </label>
      <div id={hintId}>{viewModel.description}</div>
      <div {...errorProps}>{error}</div>
    </>
  );
}
