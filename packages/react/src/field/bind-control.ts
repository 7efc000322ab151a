import { engineOf, type Engine } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import { pipelineOf } from '../editing/pipeline.ts';
import { isElement } from '../support/element.ts';
import { isInDisabledFieldset, watchFieldsetsAround } from '../support/fieldsets.ts';
import { stopAll, type Stop } from '../support/listen.ts';
import { joinPage } from '../support/share.ts';
import { standInFor } from '../support/stand-in.ts';
import { bindField } from './bind-field.ts';
import type { AnyValidated } from './bound-fields.ts';
import { imeScopes } from './ime-keys.ts';
import { entriesOf, sharePosting } from './stand-in-post.ts';
import { touchAfterPress } from './touch.ts';
import { watchLeaving } from './watch-leaving.ts';

/** What the hook's last render says of a control. */
export interface ControlSettings {
  readonly name: string | undefined;
  readonly form?: string | undefined;
  /** For an error summary, since a kit may put the control's ARIA on any element within it. */
  readonly labelId?: string | undefined;
  /** Hears whether a fieldset around the control is disabled. */
  readonly onFieldset?: ((isDisabled: boolean) => void) | undefined;
}

// Not `readonly`: a select that can't be typed in is often drawn as a read-only input.
const DISABLED = ':disabled,[aria-disabled=true],[data-disabled]:not([data-disabled=false])';
const READ_ONLY = '[aria-readonly=true],[data-readonly]:not([data-readonly=false])';
const FOCUSABLE = 'input,select,textarea,button,[tabindex]';
const MIRRORED = [
  'disabled',
  'aria-disabled',
  'data-disabled',
  'aria-readonly',
  'data-readonly',
  'form',
];

/** A wrapper may say nothing of it, as that of MUI's select doesn't. Then all that could take focus in it must. */
function isDisabled(control: Element) {
  if (control.matches(DISABLED)) return true;
  const usable = `:is(${FOCUSABLE}):not(${DISABLED})`;
  return (
    !control.matches(usable) && !control.querySelector(usable) && !!control.querySelector(DISABLED)
  );
}

/** Its value is in no attribute, and unlike a text input it doesn't stop Return from submitting. */
function createHiddenField(page: Document) {
  const field = page.createElement('textarea');
  field.hidden = true;
  field.style.display = 'none';
  field.autocomplete = 'off';
  return field;
}

function setAttribute(element: Element, name: string, value: string | null | undefined) {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Gives any element a stand-in, and binds a store to that. The element has focus, order and touch. */
class ControlBinding {
  readonly engine: Engine;
  readonly standIn: HTMLTextAreaElement;
  readonly stop: Stop;
  readonly #control: HTMLElement;
  /** The stand-in, and one more field for each further entry that is posted. */
  readonly #fields: HTMLTextAreaElement[];
  readonly #getSettings: () => ControlSettings;

  constructor(control: HTMLElement, store: AnyValidated, getSettings: () => ControlSettings) {
    const standIn = createHiddenField(control.ownerDocument);
    standIn.dataset.standIn = '';
    this.engine = engineOf(store);
    this.#control = control;
    this.#getSettings = getSettings;
    this.standIn = standIn;
    this.#fields = [standIn];
    standInFor(control, standIn);
    imeScopes.add(control);
    this.#mirror();

    const startSync = () => ({
      follow: () => this.#writeEntries(),
      stop: attach(standIn, { onReset: store.reset, onRead: () => this.#mirror() }),
    });
    this.stop = stopAll(
      bindField(standIn, store, { scope: standIn, startSync }),
      joinPage(sharePosting, standIn, this),
      watchLeaving(control, () => touchAfterPress(store)),
      this.#watchAttributes(),
      watchFieldsetsAround(control, () => this.reread()),
      () => {
        imeScopes.delete(control);
        for (const field of this.#fields) field.remove();
      },
    );
  }

  get name(): string | undefined {
    return this.#getSettings().name;
  }

  /** Whether its form's `reset` event is under way. */
  get isResetting(): boolean {
    return !!pipelineOf(this.standIn).pendingReset?.eventPhase;
  }

  reread(): void {
    pipelineOf(this.standIn).reread();
  }

  /** The control can be disabled with no render of the hook. */
  #watchAttributes(): Stop {
    const observer = new MutationObserver(() => this.reread());
    observer.observe(this.#control, { subtree: true, attributeFilter: MIRRORED });
    return () => observer.disconnect();
  }

  #mirror() {
    const control = this.#control;
    const standIn = this.standIn;
    // A `<label>` may hold only one control. React may have moved this one since.
    const place = control.closest('label') ?? control;
    if (place.nextElementSibling !== standIn) place.after(...this.#fields);
    standIn.toggleAttribute('disabled', isDisabled(control));
    standIn.toggleAttribute('readonly', control.matches(READ_ONLY));
    const { labelId, onFieldset } = this.#getSettings();
    setAttribute(standIn, 'data-label-id', labelId);
    onFieldset?.(isInDisabledFieldset(control));
    this.#writeEntries();
  }

  #writeEntries() {
    const fields = this.#fields;
    const { name, form = this.#control.getAttribute('form') } = this.#getSettings();
    const entries = name ? entriesOf(this.engine) : [];
    for (const spare of fields.splice(Math.max(entries.length, 1))) spare.remove();
    while (fields.length < entries.length) {
      const field = createHiddenField(this.#control.ownerDocument);
      fields.at(-1)?.after(field);
      fields.push(field);
    }
    fields.forEach((field, index) => {
      const entry = entries[index];
      setAttribute(field, 'name', entry === undefined ? undefined : name);
      setAttribute(field, 'form', form);
      field.value = entry ?? '';
    });
  }
}

const bindings = new WeakMap<object, ControlBinding>();

export const findControlBinding = (control: object | null): ControlBinding | undefined =>
  control ? bindings.get(control) : undefined;

/** Makes a control that is no native field take part in its form for a store. */
export function bindControl(
  control: HTMLElement,
  store: AnyValidated,
  getSettings: () => ControlSettings,
): Stop {
  if (!isElement(control)) {
    throw new TypeError(
      "The ref of useControl's controlProps has reached what is no element. Spread them on the element that takes focus.",
    );
  }
  const binding = new ControlBinding(control, store, getSettings);
  bindings.set(control, binding);
  return () => {
    if (bindings.get(control) === binding) bindings.delete(control);
    binding.stop();
  };
}
