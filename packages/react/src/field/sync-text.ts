import { textOf, type Engine } from '@fieldwright/core/internal';
import type { EditPipeline } from '../editing/pipeline.ts';
import type { EditPlugin } from '../editing/plugin.ts';
import { readState, select } from '../editing/text-state.ts';
import { conventionsOn } from '../language/page-conventions.ts';

type Tracked = { _valueTracker?: { setValue(text: string): void } };

/** Keeps a store's text and an element's in step. It must be attached before it starts. */
export class TextSync implements EditPlugin {
  readonly #pipeline: EditPipeline;
  readonly #engine: Engine;
  /** The text that the two last agreed on. It tells which of them has moved since. */
  #agreed: string;

  constructor(pipeline: EditPipeline, engine: Engine) {
    this.#pipeline = pipeline;
    this.#engine = engine;
    this.#agreed = pipeline.element.value;
  }

  start(): void {
    const pipeline = this.#pipeline;
    const engine = this.#engine;
    const text = this.#agreed;
    const { element, lastEngine } = pipeline;
    pipeline.lastEngine = engine;
    if (lastEngine) {
      if (lastEngine === engine && text !== pipeline.published) this.#adopt(text);
    } else if (text !== element.defaultValue) {
      // Typed before hydration, which React takes for text it has already reported. Telling it
      // otherwise through `value` would cost the person their composition and their undo history.
      const typed = readState(element);
      this.#adoptServed(text);
      (element as Tracked)._valueTracker?.setValue(element.defaultValue);
      pipeline.dispatchInput();
      // If React controls the element, it writes the old text and then the new, and the caret moves.
      queueMicrotask(() => select(element, typed));
    } else if (text && !engine.state.isEdited && !engine.state.initial) {
      // The text is the element's own `value` or `defaultValue`: the field starts from it.
      engine.restart(engine.read(text));
    }
    this.follow(true);
  }

  #adopt(text: string) {
    const pipeline = this.#pipeline;
    this.#engine.enter(
      this.#engine.read(pipeline.textIfCommitted()),
      (this.#agreed = text),
      pipeline.isComposing,
    );
  }

  /** Text that was typed into a server's page is in that page's conventions, even where they could not be kept. */
  #adoptServed(text: string) {
    const { spec, language } = this.#engine;
    const served = spec.mask?.toValue(
      text,
      language?.locale,
      conventionsOn(this.#pipeline.element),
    );
    if (served === undefined || served === this.#engine.read(text)) return this.#adopt(text);
    this.#agreed = text;
    this.#engine.enter(served);
  }

  /** Shows the store's text, if that is what has moved. */
  follow(isSilent = false): void {
    const pipeline = this.#pipeline;
    const { text } = this.#engine.preview();
    if (text === this.#agreed) return;
    pipeline.write((this.#agreed = text), { isSilent });
    // An element alters what it can't hold, such as a line break in an `<input>`.
    if (!pipeline.isComposing && pipeline.element.value !== this.#agreed)
      this.#adopt(pipeline.element.value);
  }

  onText(text: string, isTidied: boolean): void {
    if (text === this.#agreed) return;
    if (isTidied) this.#engine.tidy((this.#agreed = text));
    else this.#adopt(text);
  }

  onReset(): void {
    const pipeline = this.#pipeline;
    const engine = this.#engine;
    const show = (value: unknown) => textOf(value, engine.spec, engine.language);
    const { value, defaultValue } = pipeline.element;
    // A default that is not the store's own comes from whoever controls the element.
    const theirs =
      (defaultValue !== show(engine.initialValue) && engine.read(defaultValue)) || undefined;
    const given = [...pipeline.plugins]
      .find((plugin) => 'valueAfterReset' in plugin)
      ?.valueAfterReset?.();
    const initial = given ?? theirs ?? engine.spec.initialValue ?? '';
    // Another form library may have written its own values straight after the reset.
    const input = value === defaultValue ? initial : engine.read(value);
    pipeline.write((this.#agreed = show(input)), { isSilent: true });
    engine.restart(initial, input);
  }
}
