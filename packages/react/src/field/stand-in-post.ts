// What a control of the app's own posts: its store's value, and never its own text.
import { findPosting, isText, toList, type Engine } from '@fieldwright/core/internal';
import { listen } from '../support/listen.ts';
import { share } from '../support/share.ts';

/** For a plain spec, whose value may be of any type. A boolean is posted as a checkbox's is. */
function writeAny(value: unknown): string[] {
  if (value === true) return ['on'];
  if (value === false || value === null || value === undefined) return [];
  if (isText(value)) return [value];
  if (typeof value === 'number' || typeof value === 'bigint') return [String(value)];
  // What has a `toJSON`, such as a date, goes without quotes.
  const json = JSON.stringify(value);
  return [json.startsWith('"') ? String(JSON.parse(json)) : json];
}

/** The entries that a field posts under its name. */
export function entriesOf(engine: Engine): string[] {
  const { value, text } = engine.preview();
  const posting = findPosting(engine.spec);
  if (posting) return posting.write(value);
  return isText(engine.state.input) ? [text] : toList(value).flatMap(writeAny);
}

export interface Poster {
  readonly form: HTMLFormElement | null;
  readonly name: string | undefined;
  readonly engine: Engine;
}

/** A disabled stand-in posts nothing by itself, and a kit's own hidden input may post under the same name. */
export const sharePosting = share((root: EventTarget, posters: ReadonlySet<Poster>) =>
  listen(root, {
    formdata({ target, formData }) {
      const named = [...posters].flatMap(({ form, name, engine }) =>
        form === target && name ? [{ name, engine }] : [],
      );
      for (const { name } of named) formData.delete(name);
      for (const { name, engine } of named)
        for (const entry of entriesOf(engine)) formData.append(name, entry);
    },
  }),
);
