import { mergeProps, useCharacterLimit, useValidated } from '@fieldwright/react';

export function Title(props: React.ComponentProps<'input'>) {
  const title = useValidated();
  const limit = useCharacterLimit({ limit: 60 });
  return <input {...mergeProps(props, title.inputProps, limit.inputProps)} />;
}
