// What a control of the app's own posts: its store's value, and never its own text.
import { findPosting, isText, toList, type Engine } from '@fieldwright/core/internal';
import { holdsText, isTag, type TextElement } from '../support/element.ts';
import { controlsOf, formOf } from '../support/form-controls.ts';
import { listen } from '../support/listen.ts';
import { share } from '../support/share.ts';
import { visibleControlOf } from '../support/stand-in.ts';
import { storeOf } from './bound-fields.ts';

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

/** The files that it posts, which no stand-in can hold. */
const attachmentsOf = (engine: Engine) =>
  findPosting(engine.spec)?.attach?.(engine.preview().value) ?? [];

export interface Poster {
  readonly standIn: TextElement;
  readonly name: string | undefined;
  readonly engine: Engine;
}

/** How a kit hides the input that it posts through. */
const HIDDEN = '[type=hidden],[hidden],[aria-hidden=true],[tabindex="-1"]';

/** What a native field posts, unless it is hidden, as a kit's is. */
function nativeEntriesOf(control: TextElement | HTMLSelectElement): string[] {
  if (control.matches(`${HIDDEN},fieldset,output`)) return [];
  // A field of ours keeps its value when it is disabled.
  if (control.matches(':disabled') && !storeOf(control)) return [];
  if (isTag(control, 'select')) return [...control.selectedOptions].map(({ value }) => value);
  return holdsText(control) || control.matches(':checked') ? [control.value] : [];
}

const isInAny = (controls: ReadonlySet<Element>, element: Element | null): boolean =>
  !!element && (controls.has(element) || isInAny(controls, element.parentElement));

/**
 * Writes the entries under the names of a form's controls anew, in page order. A disabled stand-in
 * posts nothing by itself, and a kit's own hidden input may post under the same name.
 */
function post(event: FormDataEvent, posters: ReadonlySet<Poster>) {
  const form = formOf(event);
  const own = [...posters].filter(({ standIn, name }) => standIn.form === form && name);
  if (!own.length) return;
  const byStandIn = new Map(own.map((poster) => [poster.standIn, poster]));
  const names = new Set(own.flatMap(({ name }) => name ?? []));
  const drawn = new Set<Element>(own.map(({ standIn }) => visibleControlOf(standIn)));
  for (const name of names) event.formData.delete(name);
  for (const control of controlsOf(form)) {
    const poster = byStandIn.get(control);
    const name = poster?.name ?? control.name;
    if (!names.has(name) || (!poster && isInAny(drawn, control))) continue;
    for (const entry of poster ? entriesOf(poster.engine) : nativeEntriesOf(control))
      event.formData.append(name, entry);
    if (poster) for (const file of attachmentsOf(poster.engine)) event.formData.append(name, file);
  }
}

export const sharePosting = share((root: EventTarget, posters: ReadonlySet<Poster>) =>
  listen(root, { formdata: (event) => post(event, posters) }),
);
