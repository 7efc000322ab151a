// The dialogs that a form is tried in. Each starts open, and calls `onClose` when it is dismissed.
import MuiDialog from '@mui/material/Dialog';
import { Dialog } from 'radix-ui';
import { useEffect, useRef } from 'react';

function Native({ onClose, children }) {
  const ref = useRef(null);
  useEffect(() => ref.current.showModal(), []);
  return (
    <dialog ref={ref} onClose={onClose} style={{ width: 300, height: '80%' }}>
      {children}
    </dialog>
  );
}

// Centred by a transform, as most are, which makes it the containing block of all that is fixed in it.
const CENTRED = {
  position: 'fixed',
  top: '50%',
  left: '50%',
  transform: 'translate(-50%, -50%)',
  width: 300,
  background: 'white',
};

const Radix = ({ onClose, children }) => (
  <Dialog.Root open onOpenChange={onClose}>
    <Dialog.Portal>
      <Dialog.Overlay style={{ position: 'fixed', inset: 0 }} />
      <Dialog.Content aria-describedby={undefined} style={CENTRED}>
        <Dialog.Title>Order</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
);

const Mui = ({ onClose, children }) => (
  <MuiDialog open fullWidth onClose={onClose} transitionDuration={0}>
    {children}
  </MuiDialog>
);

export const DIALOGS = { native: Native, Radix, MUI: Mui };
