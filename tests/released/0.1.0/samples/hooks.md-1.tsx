import { equalTo, field } from '@fieldwright/core';
import { useValidated } from '@fieldwright/react';

export function Passwords() {
  const password = useValidated(field({ type: 'newPassword', name: 'password' }));
  const again = useValidated({ rules: equalTo(password.value), sensitive: true });
  return (
    <form>
      <input aria-label="Password" {...password.inputProps} />
      <p {...password.errorProps}>{password.error}</p>
      <input aria-label="Password again" type="password" {...again.inputProps} />
      <p {...again.errorProps}>{again.error}</p>
      <button>Save</button>
    </form>
  );
}
