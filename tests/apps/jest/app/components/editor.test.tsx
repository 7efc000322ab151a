import { TextArea, useFind, useUndoRedo } from '@fieldwright/react';
import { DetectedText } from '@fieldwright/react/detect';
import { RichTextArea } from '@fieldwright/react/editor';
import { useSpellCheck } from '@fieldwright/react/spelling';
import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useRef } from 'react';
import { button, textbox } from './queries';

function renderRichText(text?: string) {
  const onValueChange = jest.fn();
  render(
    <RichTextArea
      defaultValue={text ? [{ text }] : []}
      onValueChange={onValueChange}
      viewModel={{ label: 'Story', limit: 12 }}
    />,
  );
  return () => onValueChange.mock.lastCall?.[0];
}

test('RichTextArea takes a paste, up to its limit', async () => {
  const user = userEvent.setup();
  const runs = renderRichText();
  await user.click(textbox('Story'));
  await user.paste('Plums are ripe');
  await waitFor(() => expect(runs()).toEqual([{ text: 'Plums are ri' }]));
  expect(textbox('Story')).toHaveTextContent('Plums are ri');
});

test('RichTextArea takes keys', async () => {
  const runs = renderRichText();
  await userEvent.type(textbox('Story'), 'Plums{Backspace}{Enter}fig');
  await waitFor(() => expect(runs()).toEqual([{ text: 'Plum\nfig' }]));
});

test('RichTextArea makes a selection bold', async () => {
  const runs = renderRichText('Plums');
  await userEvent.click(textbox('Story'));
  await userEvent.keyboard('{Control>}a{/Control}');
  await userEvent.click(button('Bold'));
  await waitFor(() => expect(runs()).toEqual([{ text: 'Plums', bold: true }]));
});

test('DetectedText makes links', () => {
  render(<DetectedText text="See example.org or call (202) 555-0143" />);
  const links = screen.getAllByRole('link').map((link) => link.getAttribute('href'));
  expect(links).toEqual(['https://example.org', 'tel:+12025550143']);
});

test.each([
  ['text', (text: string) => text],
  ['bytes', (text: string) => Uint8Array.from(Buffer.from(text))],
])('useSpellCheck corrects a word, by a dictionary in %s', async (_name, encode) => {
  const loadDictionary = async () => ({ aff: encode('SET UTF-8'), dic: encode('2\ncafé\nhello') });
  function Letter() {
    const ref = useRef<HTMLTextAreaElement>(null);
    const { misspelling, next, correct } = useSpellCheck({ ref, loadDictionary });
    return (
      <>
        <TextArea ref={ref} viewModel={{ label: 'Letter' }} />
        <button onClick={() => void next()}>Check</button>
        {misspelling?.suggestions.map((word) => (
          <button key={word} onClick={() => void correct(word)}>
            {word}
          </button>
        ))}
      </>
    );
  }
  render(<Letter />);
  await userEvent.type(textbox('Letter'), 'café helo');
  await userEvent.click(button('Check'));
  await userEvent.click(await screen.findByRole('button', { name: 'hello' }));
  expect(textbox('Letter')).toHaveValue('café hello');
});

test('useFind selects and replaces, and useUndoRedo takes that back', async () => {
  function Note() {
    const ref = useRef<HTMLTextAreaElement>(null);
    const { undo } = useUndoRedo({ ref });
    const { count, next, replaceAll } = useFind({ ref, query: 'fig' });
    return (
      <>
        <TextArea ref={ref} viewModel={{ label: 'Note' }} />
        <button onClick={next}>Next of {count}</button>
        <button onClick={() => replaceAll('plum')}>Replace all</button>
        <button onClick={undo}>Undo</button>
      </>
    );
  }
  render(<Note />);
  await userEvent.type(textbox('Note'), 'a fig, a Fig');
  await userEvent.click(await screen.findByRole('button', { name: 'Next of 2' }));
  expect(textbox('Note')).toMatchObject({ selectionStart: 2, selectionEnd: 5 });
  await userEvent.click(button('Replace all'));
  expect(textbox('Note')).toHaveValue('a plum, a plum');
  await userEvent.click(button('Undo'));
  expect(textbox('Note')).toHaveValue('a fig, a Fig');
});
