import { TextArea, useFind, useUndoRedo } from '@fieldwright/react';
import { useRef } from 'react';

export function Note({ query }: { query: string }) {
  const ref = useRef<HTMLTextAreaElement>(null);
  const { canUndo, undo } = useUndoRedo({ ref });
  const { count, next, replaceAll } = useFind({ ref, query });
  return (
    <>
      <TextArea ref={ref} viewModel={{ label: 'Note', maxRows: 12, draft: { key: 'note' } }} />
      <button onClick={next}>Next of {count}</button>
      <button onClick={() => replaceAll('plum')}>Replace all</button>
      <button disabled={!canUndo} onClick={undo}>
        Undo
      </button>
    </>
  );
}
