// An entry of its own, so that only those who import it need Lexical.
export {
  RichTextArea,
  type RichTextAreaProps,
  type RichTextAreaViewModel,
} from './rich-text/rich-text-area.tsx';
