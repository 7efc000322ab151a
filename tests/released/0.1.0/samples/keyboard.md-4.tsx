import { useKeyInput } from '@fieldwright/react';
import { useState } from 'react';

export function Tile() {
  const [letter, setLetter] = useState('?');
  const { targetProps, keys } = useKeyInput({
    label: `Letter: ${letter}`,
    onInsertText: setLetter,
    onDeleteBackward: () => setLetter('?'),
  });
  return (
    <div {...targetProps}>
      {letter}
      {keys}
    </div>
  );
}
