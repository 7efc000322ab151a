import { toHtml, type Run } from '@fieldwright/core';
import { RichTextArea } from '@fieldwright/react/editor';

const start: Run[] = [{ text: 'Plums are ' }, { text: 'ripe', bold: true }];

export const message = (
  <RichTextArea
    name="message"
    defaultValue={start}
    onValueChange={(runs) => console.log(toHtml(runs))}
    viewModel={{ label: 'Message', placeholder: 'Write something', limit: 200 }}
  />
);
