import { engineOf, isText, type Engine } from '@fieldwright/core/internal';
import { attach, attachLazily, detach, startListening } from '../editing/attach.ts';
import { pipelineOf, type EditPipeline } from '../editing/pipeline.ts';
import type { EditPlugin } from '../editing/plugin.ts';
import { holdsText, isWindowBlur, type TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';
import { afterPress, trackPresses } from '../support/press.ts';
import { joinPage, share } from '../support/share.ts';
import { elements, fields, type AnyValidated } from './bound-fields.ts';
import { maskField } from './mask-field.ts';
import { listenForValidation } from './native-validation.ts';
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
class FieldBinding implements EditPlugin {
  readonly #pipeline: EditPipeline;
  readonly #store: AnyValidated;
  readonly #engine: Engine;
  readonly #scope: HTMLElement | undefined;
  readonly #text: TextSync | undefined;
  readonly #stopSync: (() => void) | undefined;
  readonly #leavePage: () => void;
  #unmask: (() => void) | undefined;
  #validity: string | undefined;

  constructor(element: TextElement, store: AnyValidated, custom: CustomBinding | undefined) {
    const engine = (this.#engine = engineOf(store));
    const pipeline = (this.#pipeline = pipelineOf(element));
    this.#store = store;
    this.#scope = custom?.scope;
    fields.set(element, store);
    elements.set(engine, element);
    if (element.type === 'password') engine.isSecret = true;

    if (custom) this.#stopSync = custom.sync();
    else if (holdsText(element) && isText(engine.initialValue ?? '')) {
      attachLazily(pipeline, (this.#text = new TextSync(pipeline, engine)));
      this.#text.start();
    } else if ((engine.spec.traits?.type as string) === 'checkbox')
      this.#stopSync = syncChecked(element as HTMLInputElement, engine, store.reset);
    else this.#stopSync = attach(element, { onReset: store.reset });

    engine.watch(this.#follow);
    this.#follow();
    attachLazily(pipeline, this);
    this.#leavePage = joinPage(shareRoot, element, this);
    if (custom) startListening(pipeline);
  }

  readonly #follow = () => {
    const engine = this.#engine;
    const { element } = this.#pipeline;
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

  onListen(): void {
    for (const type of EVENTS)
      (this.#scope ?? this.#pipeline.element).addEventListener(type, this, true);
  }

  holdsSecret(): boolean {
    return !!(this.#engine.isSecret || this.#engine.spec.sensitive);
  }

  onRead(): void {
    const { state } = this.#engine;
    const isLocked = !this.#pipeline.element.willValidate;
    const isComposing = !!this.#pipeline.isComposing;
    if (isLocked !== !!state.isLocked || isComposing !== !!state.isComposing)
      this.#engine.update({ isLocked, isComposing });
  }

  handleEvent(event: Event): void {
    if (event.type === 'keydown') return holdComposingEnter(event as KeyboardEvent);
    const { target, relatedTarget } = event as FocusEvent;
    this.#pipeline.reread();
    if (isWindowBlur(target as Element) || this.#scope?.contains(relatedTarget as Node)) return;
    const { input } = this.#engine.state;
    // If the click resets or refills the field, there is nothing left to show.
    afterPress(() => input === this.#engine.state.input && this.#store.touch());
  }

  stop(): void {
    const engine = this.#engine;
    const pipeline = this.#pipeline;
    const { element } = pipeline;
    engine.unwatch(this.#follow);
    this.#stopSync?.();
    this.#unmask?.();
    if (this.#text) detach(pipeline, this.#text);
    detach(pipeline, this);
    this.#leavePage();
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
