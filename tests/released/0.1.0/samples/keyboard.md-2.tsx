import { AccessoryButton, InputAccessory, TextArea } from '@fieldwright/react';
import { useRef } from 'react';

export function Note() {
  const note = useRef<HTMLTextAreaElement>(null);
  return (
    <>
      <TextArea ref={note} viewModel={{ label: 'Note' }} />
      <InputAccessory control={note}>
        <AccessoryButton action="undo" />
        <AccessoryButton action="done" />
      </InputAccessory>
    </>
  );
}
