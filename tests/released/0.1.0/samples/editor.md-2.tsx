import { TextArea } from '@fieldwright/react';
import { useSpellCheck } from '@fieldwright/react/spelling';
import { useRef } from 'react';

async function download(path: string) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(response.statusText);
  return response.text();
}

async function loadDictionary(locale: string) {
  const base = `/dictionaries/${locale}/index`;
  const [aff, dic] = await Promise.all([download(`${base}.aff`), download(`${base}.dic`)]);
  return { aff, dic };
}

export function Letter() {
  const ref = useRef<HTMLTextAreaElement>(null);
  const { misspelling, next, correct } = useSpellCheck({ ref, loadDictionary });
  return (
    <>
      <TextArea ref={ref} viewModel={{ label: 'Letter', spellCheck: false }} />
      <button onClick={next}>Check spelling</button>
      {misspelling?.suggestions.map((word) => (
        <button key={word} onClick={() => correct(word)}>
          {word}
        </button>
      ))}
    </>
  );
}
