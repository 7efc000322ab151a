// A row has no element of its own, so it is found by the controls of its fields.
import type { Validated } from '@fieldwright/core';
import { engineOf } from '@fieldwright/core/internal';
import { elementOf } from '../field/bound-fields.ts';
import { hasTakenFocus } from '../field/focus-errors.ts';
import { boxOf, isReadOnly, type TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { inPageOrder } from '../support/page-order.ts';

/** The store of a field, a group or a list. */
export interface RowStore extends Partial<Pick<Validated, '~engine'>> {
  readonly key: string;
  readonly fields?: Readonly<Record<string, RowStore>>;
  readonly cases?: Readonly<Record<string, RowStore>>;
  readonly rows?: readonly RowStore[];
}

const isField = (store: RowStore): store is RowStore & Pick<Validated, '~engine'> =>
  '~engine' in store;

/** The native control of each field in a row that is on the page. */
export function controlsIn(row: RowStore): TextElement[] {
  if (!isField(row)) {
    const parts = row.rows ?? [
      ...Object.values(row.fields ?? {}),
      ...Object.values(row.cases ?? {}),
    ];
    // The cases of a variant may share a field.
    return [...new Set(parts.flatMap(controlsIn))];
  }
  const control = elementOf(engineOf(row));
  return control?.isConnected ? [control] : [];
}

/** Tab, too, goes to the radio button that is checked. */
const entryOf = (control: TextElement) =>
  (control.type === 'radio' && boxOf(control)?.querySelector<HTMLElement>(':checked')) || control;

/** Focuses a row's first control that can take focus, and returns it. One that is read-only comes last. */
export function focusRow(row: RowStore): TextElement | undefined {
  const controls = inPageOrder(controlsIn(row));
  const editable = controls.filter((control) => !isReadOnly(control));
  return [...editable, ...controls.filter(isReadOnly)].find((control) => {
    moveFocus(entryOf(control));
    return hasTakenFocus(control);
  });
}
