// A reset takes a checkbox, a radio button or a select back to its first markup, and React doesn't
// notice. One of the app's own would then show and post what its props and the store don't say.
import { isText, toList, visitAll, type FormEngine } from '@fieldwright/core/internal';
import { elementOf } from '../field/bound-fields.ts';
import { isTag } from '../support/element.ts';
import { controlsOf } from '../support/form-controls.ts';

interface ControlProps {
  readonly checked?: unknown;
  readonly value?: unknown;
}

/** React keeps an element's props on it, under a key with a random end. Nothing public says what it controls. */
function propsOf(control: Element): ControlProps {
  const key = Object.keys(control).find((each) => each.startsWith('__reactProps$'));
  return key ? (Reflect.get(control, key) as ControlProps) : {};
}

interface Held {
  readonly value: unknown;
  readonly posted: string[];
}

/** The fields that no element is bound to, by name. Radix posts such a field through an input that React doesn't control. */
function unboundFields(engine: FormEngine) {
  const fields = new Map<string, Held>();
  visitAll(engine.root, (node) => {
    if (node.engine && !elementOf(node.engine))
      fields.set(node.store.name, { value: node.values(), posted: [] });
  });
  if (fields.size)
    for (const [name, entry] of engine.entries())
      if (isText(entry)) fields.get(name)?.posted.push(entry);
  return fields;
}

function restoreBox(box: HTMLInputElement, held: Held | undefined) {
  const { checked } = propsOf(box);
  if (typeof checked === 'boolean') box.checked = checked;
  else if (box.type === 'checkbox' && typeof held?.value === 'boolean') box.checked = held.value;
  else if (held) box.checked = held.posted.includes(box.value);
}

function restoreSelect(select: HTMLSelectElement, held: Held | undefined) {
  const value = propsOf(select).value ?? held?.posted;
  if (value === undefined) return;
  const chosen = toList(value).map(String);
  for (const option of select.options) option.selected = chosen.includes(option.value);
}

/** Makes a form's own choices show their props again, or else the field that has their name. */
export function restoreChoices(form: HTMLFormElement, engine: FormEngine): void {
  const fields = unboundFields(engine);
  for (const control of controlsOf(form) as Element[]) {
    if (isTag(control, 'select')) restoreSelect(control, fields.get(control.name));
    else if (isTag(control, 'input') && /checkbox|radio/.test(control.type))
      restoreBox(control, fields.get(control.name));
  }
}
