import { mergeProps, useCharacterLimit, usePlaceholderTextArea } from '@fieldwright/react';

export function Message() {
  const limit = useCharacterLimit({ limit: 200 });
  const area = usePlaceholderTextArea({ placeholder: 'Tell us more', maxRows: 6 });
  return (
    <>
      <textarea aria-label="Message" {...mergeProps(limit.inputProps, area.textAreaProps)} />
      <span {...limit.counterProps}>{limit.label}</span> {limit.notice}
    </>
  );
}
