import { engineOf, isText, type Engine } from '@fieldwright/core/internal';
import { elements, fields, type AnyValidated } from './bound-fields.ts';
import { holdsText, isWindowBlur, type TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';
import { maskField } from './mask-field.ts';
import { listenForValidation } from './native-validation.ts';
import { afterPress, trackPresses } from '../support/press.ts';
import { getOff, getOn, joinRoots, ride, roadOf, wake } from '../editing/attach.ts';
import { reread, type Rider, type Road } from '../editing/pipeline.ts';
import { share } from '../support/share.ts';
import { syncChecked } from './sync-checked.ts';
import { TextSync } from './sync-text.ts';

// Safari ends the composition first, and then sends its Enter with key code 229.
function holdComposingEnter(event: KeyboardEvent) {
  // oxlint-disable-next-line typescript/no-deprecated
  if (event.key === 'Enter' && (event.isComposing || event.keyCode === 229)) {
    event.preventDefault();
    event.stopPropagation();
  }
}

/** For a field whose value is not the text of one element. */
export interface CustomBinding {
  /** The field is left when focus leaves this. */
  readonly scope: HTMLElement;
  /** Keeps the store and the controls in step. */
  readonly sync: () => () => void;
}

const EVENTS = ['keydown', 'blur'];

const shareRoot = share((root: EventTarget) =>
  stopAll(
    listenForValidation(root),
    'document' in root ? trackPresses(root.document as Document, root) : stopAll(),
  ),
);

/** Makes an element take part in its form for a store. If both hold text, it keeps them in step. */
class FieldBinding implements Rider {
  readonly #road: Road;
  readonly #store: AnyValidated;
  readonly #engine: Engine;
  readonly #scope: HTMLElement | undefined;
  readonly #text: TextSync | undefined;
  readonly #stopSync: (() => void) | undefined;
  readonly #leaveRoots: () => void;
  #unmask: (() => void) | undefined;
  #validity: string | undefined;

  constructor(element: TextElement, store: AnyValidated, custom: CustomBinding | undefined) {
    const engine = (this.#engine = engineOf(store));
    const road = (this.#road = roadOf(element));
    this.#store = store;
    this.#scope = custom?.scope;
    fields.set(element, store);
    elements.set(engine, element);
    if (element.type === 'password') engine.isSecret = true;

    if (custom) this.#stopSync = custom.sync();
    else if (holdsText(element) && isText(engine.initialValue ?? '')) {
      getOn(road, (this.#text = new TextSync(road, engine)));
      this.#text.start();
    } else if ((engine.spec.traits?.type as string) === 'checkbox')
      this.#stopSync = syncChecked(element as HTMLInputElement, engine, store.reset);
    else this.#stopSync = ride(element, { onReset: store.reset });

    engine.watch(this.#follow);
    this.#follow();
    getOn(road, this);
    this.#leaveRoots = joinRoots(shareRoot, element, this);
    if (custom) wake(road);
  }

  readonly #follow = () => {
    const engine = this.#engine;
    const { element } = this.#road;
    this.#text?.follow();
    if (this.#text && engine.spec.mask) this.#unmask ??= maskField(element, engine);
    else {
      this.#unmask?.();
      this.#unmask = undefined;
    }
    const { isValid, result } = engine.preview();
    // With no message, as while a check is pending, it must still be something.
    const validity = isValid ? '' : result.issues[0]?.message || '…';
    if (validity !== this.#validity) element.setCustomValidity((this.#validity = validity));
  };

  onWake(): void {
    for (const type of EVENTS)
      (this.#scope ?? this.#road.element).addEventListener(type, this, true);
  }

  onRead(): void {
    const { state } = this.#engine;
    const isLocked = !this.#road.element.willValidate;
    const isComposing = !!this.#road.isComposing;
    if (isLocked !== !!state.isLocked || isComposing !== !!state.isComposing)
      this.#engine.update({ isLocked, isComposing });
  }

  handleEvent(event: Event): void {
    if (event.type === 'keydown') return holdComposingEnter(event as KeyboardEvent);
    const { target, relatedTarget } = event as FocusEvent;
    reread(this.#road);
    if (isWindowBlur(target as Element) || this.#scope?.contains(relatedTarget as Node)) return;
    const { input } = this.#engine.state;
    // If the click resets or refills the field, there is nothing left to show.
    afterPress(() => input === this.#engine.state.input && this.#store.touch());
  }

  stop(): void {
    const engine = this.#engine;
    const road = this.#road;
    const { element } = road;
    engine.unwatch(this.#follow);
    this.#stopSync?.();
    this.#unmask?.();
    if (this.#text) getOff(road, this.#text);
    getOff(road, this);
    this.#leaveRoots();
    for (const type of EVENTS) (this.#scope ?? element).removeEventListener(type, this, true);
    fields.delete(element);
    if (elements.get(engine) === element) elements.delete(engine);
    element.setCustomValidity('');
    if (engine.state.isLocked) engine.update({ isLocked: false });
  }
}

export function bindField(
  element: TextElement,
  store: AnyValidated,
  custom?: CustomBinding,
): () => void {
  const binding = new FieldBinding(element, store, custom);
  return binding.stop.bind(binding);
}
