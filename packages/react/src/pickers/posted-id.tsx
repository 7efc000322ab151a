import type { ReactElement } from 'react';
import { HiddenSecret } from '../frame/secret-input.tsx';

interface PostedIdProps {
  name: string | undefined;
  form: string | undefined;
  value: string;
  isSecret: boolean;
}

/** The hidden control that posts a picker's id, if the picker has a name. */
export function PostedId({ name, isSecret, ...props }: PostedIdProps): ReactElement | null {
  if (!name) return null;
  return isSecret ? (
    <HiddenSecret name={name} {...props} />
  ) : (
    <input type="hidden" name={name} {...props} />
  );
}
