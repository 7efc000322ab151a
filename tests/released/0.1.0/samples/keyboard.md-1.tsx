import { CustomTextField, KeyboardAvoidingView, useKeyboardDismiss } from '@fieldwright/react';

export function Screen() {
  useKeyboardDismiss();
  return (
    <KeyboardAvoidingView>
      <CustomTextField viewModel={{ label: 'Name', returnAction: 'dismiss' }} />
    </KeyboardAvoidingView>
  );
}
