import { engineOf, isText, type Engine } from '@fieldwright/core/internal';
import { attachLazily, detach, startListening } from '../editing/attach.ts';
import { pipelineOf, type EditPipeline } from '../editing/pipeline.ts';
import type { EditPlugin } from '../editing/plugin.ts';
import {
  contains,
  holdsText,
  isReadOnly,
  isWindowBlur,
  type TextElement,
} from '../support/element.ts';
import { stopAll, type Stop } from '../support/listen.ts';
import { trackPresses } from '../support/press.ts';
import { joinPage, share } from '../support/share.ts';
import { register, unregister, type AnyValidated } from './bound-fields.ts';
import { syncReset, type ControlSync, type StartSync } from './control-sync.ts';
import { serveErrorFocusIn } from './focus-errors.ts';
import { holdImeKey, imeScopes, listenForImeKeys } from './ime-keys.ts';
import { listenForValidation } from './native-validation.ts';
import { syncChecked } from './sync-checked.ts';
import { syncText } from './sync-text.ts';
import { touchAfterPress } from './touch.ts';

/** For a field whose value is not that of its one element. */
export interface CustomBinding {
  /** The field is left when focus leaves this. */
  readonly scope: HTMLElement;
  readonly startSync: StartSync;
}

const SCOPE_EVENTS = ['keydown', 'blur'];

const isKeyDown = (event: Event): event is KeyboardEvent => event.type === 'keydown';

const sharePageListeners = share((root: Window | Node) =>
  stopAll(
    listenForValidation(root),
    listenForImeKeys(root),
    serveErrorFocusIn(root),
    'document' in root ? trackPresses(root.document, root) : undefined,
  ),
);

function defaultSyncFor(element: TextElement, { initialValue, spec }: Engine): StartSync {
  if (holdsText(element) && isText(initialValue ?? '')) return syncText;
  const type: string | undefined = spec.traits?.type;
  return type === 'checkbox' ? syncChecked : syncReset;
}

/**
 * Makes a control of any kind take part in its form for a store: validity, leaving and locking. Its
 * sync carries the value. It is a class, since a large form has a thousand of them.
 */
class FieldBinding implements EditPlugin {
  readonly #pipeline: EditPipeline;
  readonly #store: AnyValidated;
  readonly #engine: Engine;
  readonly #scope: HTMLElement | undefined;
  readonly #sync: ControlSync;
  readonly #leavePage: Stop;
  #validity: string | undefined;

  constructor(element: TextElement, store: AnyValidated, custom: CustomBinding | undefined) {
    const engine = engineOf(store);
    this.#engine = engine;
    this.#pipeline = pipelineOf(element);
    this.#store = store;
    this.#scope = custom?.scope;
    register(element, store);
    imeScopes.add(this.#listenedTo);
    if (element.type === 'password') engine.isSecret = true;

    const startSync = custom?.startSync ?? defaultSyncFor(element, engine);
    this.#sync = startSync(element, store);
    engine.watch(this.#follow);
    this.#follow();
    attachLazily(this.#pipeline, this);
    this.#leavePage = joinPage(sharePageListeners, element, this);
    // The first event may come from another control in the scope.
    if (custom) startListening(this.#pipeline);
  }

  get #listenedTo(): HTMLElement {
    return this.#scope ?? this.#pipeline.element;
  }

  readonly #follow = () => {
    this.#sync.follow?.();
    const { isValid, result } = this.#engine.preview();
    const stopsNothing = isValid || isReadOnly(this.#pipeline.element);
    // With no message, as while a check is pending, it must still be something.
    const validity = stopsNothing ? '' : result.issues[0]?.message || '…';
    if (validity === this.#validity) return;
    this.#validity = validity;
    this.#pipeline.element.setCustomValidity(validity);
  };

  holdsSecret(): boolean {
    return !!(this.#engine.isSecret || this.#engine.spec.sensitive);
  }

  onListen(): void {
    for (const type of SCOPE_EVENTS) this.#listenedTo.addEventListener(type, this, true);
  }

  onRead(): void {
    const { state } = this.#engine;
    const { element, isComposing } = this.#pipeline;
    const isLocked = !element.willValidate || isReadOnly(element);
    if (isLocked !== !!state.isLocked || isComposing !== !!state.isComposing)
      this.#engine.update({ isLocked, isComposing });
  }

  handleEvent(event: KeyboardEvent | FocusEvent): void {
    if (isKeyDown(event)) holdImeKey(event);
    else this.#onBlur(event);
  }

  #onBlur({ target, relatedTarget }: FocusEvent) {
    this.#pipeline.reread();
    if (!isWindowBlur(target) && !contains(this.#scope, relatedTarget))
      touchAfterPress(this.#store);
  }

  stop(): void {
    const engine = this.#engine;
    const { element } = this.#pipeline;
    engine.unwatch(this.#follow);
    this.#sync.stop();
    detach(this.#pipeline, this);
    this.#leavePage();
    for (const type of SCOPE_EVENTS) this.#listenedTo.removeEventListener(type, this, true);
    imeScopes.delete(this.#listenedTo);
    unregister(element, this.#store);
    element.setCustomValidity('');
    if (engine.state.isLocked) engine.update({ isLocked: false });
  }
}

export function bindField(element: TextElement, store: AnyValidated, custom?: CustomBinding): Stop {
  const binding = new FieldBinding(element, store, custom);
  return binding.stop.bind(binding);
}
