import { engineOf, readQuietly, seal, textOf, type Engine } from '@fieldwright/core/internal';
import { attachLazily, detach } from '../editing/attach.ts';
import { pipelineOf, type EditPipeline, type WriteOptions } from '../editing/pipeline.ts';
import type { EditPlugin } from '../editing/plugin.ts';
import { readState, select, setValueUnseen, textHeldBy } from '../editing/text-state.ts';
import { conventionsOn } from '../language/page-conventions.ts';
import type { TextElement } from '../support/element.ts';
import type { Stop } from '../support/listen.ts';
import type { ControlSync, StartSync } from './control-sync.ts';
import { maskField } from './mask-field.ts';

/** Where React notes the text that it has reported. */
type TrackedElement = TextElement & { _valueTracker?: { setValue(text: string): void } };

/** Keeps a store's text and an element's in step, and the store's mask on the element. */
class TextSync implements ControlSync, EditPlugin {
  readonly #pipeline: EditPipeline;
  readonly #engine: Engine;
  /** The text that the two last agreed on. It shows which of them has moved since. */
  #agreed: string;
  #unmask: Stop | undefined;

  constructor(element: TextElement, engine: Engine) {
    this.#pipeline = pipelineOf(element);
    this.#engine = engine;
    this.#agreed = element.value;
    attachLazily(this.#pipeline, this);
    this.#adoptFirstText();
    this.#show({ isSilent: true });
  }

  #adoptFirstText() {
    const pipeline = this.#pipeline;
    const engine = this.#engine;
    const text = this.#agreed;
    const { element, lastEngine } = pipeline;
    pipeline.lastEngine = engine;
    const isDefault = text === textHeldBy(element, element.defaultValue);
    if (lastEngine) {
      // A form has reset its own store meanwhile, which knows of later values than the markup does.
      const wasReset = isDefault && !!engine.state.id;
      if (lastEngine === engine && text !== pipeline.published && !wasReset) this.#adopt(text);
    } else if (!isDefault) {
      this.#adoptTypedBeforeHydration(text);
    } else if (text && !engine.state.isEdited && !engine.state.initial && !engine.initialValue) {
      // The text is the element's own `value` or `defaultValue`: the field starts from it. Where the
      // store had a first value, the default is only that, and a load has emptied the field since.
      engine.normalize(engine.read(text));
    }
  }

  #adopt(text: string) {
    const pipeline = this.#pipeline;
    const input = this.#engine.read(pipeline.textIfCommitted());
    this.#agreed = text;
    this.#engine.enter(input, { cause: pipeline.cause, text, isComposing: pipeline.isComposing });
  }

  #adoptTypedBeforeHydration(text: string) {
    const engine = this.#engine;
    const element: TrackedElement = this.#pipeline.element;
    const typed = readState(element);
    // It is in the conventions of the server's page, even where they could not be kept.
    const served = engine.spec.mask?.toValue(text, engine.language?.locale, conventionsOn(element));
    if (served === undefined || served === engine.read(text)) this.#adopt(text);
    else engine.enter(served);
    // React takes it for text that it has already reported. Correcting that through `value` would
    // cost the person their composition and their undo history.
    element._valueTracker?.setValue(element.defaultValue);
    this.#pipeline.dispatchInput();
    // If React controls the element, it writes the old text and then the new, and the caret moves.
    queueMicrotask(() => select(element, typed));
  }

  #show(options?: WriteOptions) {
    const pipeline = this.#pipeline;
    const engine = this.#engine;
    const { text } = engine.preview();
    if (text === this.#agreed) return;
    const held = textHeldBy(pipeline.element, text);
    this.#agreed = held;
    if (held !== text) engine.normalize(engine.read(held), held);
    pipeline.write(this.#agreed, options);
    // Whoever controls the element may have answered with another text.
    const shown = pipeline.element.value;
    if (!pipeline.isComposing && shown !== this.#agreed) this.#adopt(shown);
  }

  follow(): void {
    this.#show();
    if (this.#engine.spec.mask) this.#unmask ??= maskField(this.#pipeline.element, this.#engine);
    else this.#removeMask();
  }

  #removeMask() {
    this.#unmask?.();
    this.#unmask = undefined;
  }

  onText(text: string, isTidied: boolean): void {
    if (text === this.#agreed) return;
    if (!isTidied) return this.#adopt(text);
    this.#agreed = text;
    this.#engine.tidy(text);
  }

  onReset(): void {
    const pipeline = this.#pipeline;
    const engine = this.#engine;
    const toText = (value: unknown) => textOf(value, engine.spec, engine.language);
    const { element } = pipeline;
    const { value, defaultValue } = element;
    // A default that is not the store's own comes from whoever controls the element.
    const isOwnDefault = defaultValue === toText(engine.initialValue);
    const outerDefault = isOwnDefault ? undefined : engine.read(defaultValue) || undefined;
    const given = pipeline.findPlugin((plugin) => 'valueAfterReset' in plugin)?.valueAfterReset?.();
    const initial = readQuietly(
      given ?? seal(outerDefault, engine.spec) ?? engine.spec.initialValue ?? '',
      engine.spec,
    );
    // Another form library may have written its own values straight after the reset.
    const input = value === textHeldBy(element, defaultValue) ? initial : engine.read(value);
    this.#agreed = textHeldBy(element, toText(input));
    pipeline.write(this.#agreed, { isSilent: true });
    // Until its value is set, a text area follows its default. React writes that on each render, which would move the caret.
    if (element.localName === 'textarea') setValueUnseen(element, element.value);
    engine.restart(initial, input);
  }

  stop(): void {
    this.#removeMask();
    detach(this.#pipeline, this);
  }
}

export const syncText: StartSync = (element, store) => new TextSync(element, engineOf(store));
