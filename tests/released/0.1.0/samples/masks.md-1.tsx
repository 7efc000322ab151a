import { patternMask } from '@fieldwright/core';
import { useMask } from '@fieldwright/react';

export function Plate() {
  const { inputProps, value, notice } = useMask(patternMask('AA ##'));
  return (
    <>
      <input aria-label="Plate" {...inputProps} />
      <p>{notice ?? value}</p>
    </>
  );
}
