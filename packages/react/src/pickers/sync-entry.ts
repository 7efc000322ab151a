import { engineOf, isOverruled } from '@fieldwright/core/internal';
import { chosenIds } from '../choices/chosen-ids.ts';
import { postWhenDisabled } from '../choices/post-disabled.ts';
import { attach } from '../editing/attach.ts';
import { pipelineOf } from '../editing/pipeline.ts';
import { managedForms, type AnyValidated } from '../field/bound-fields.ts';
import type { ControlSync } from '../field/control-sync.ts';
import { cancelHeldSubmit, holdSubmit } from '../field/held-submit.ts';
import { boxOf, hasFocus, rootOf, type TextElement } from '../support/element.ts';
import { submitterOf } from '../support/form-controls.ts';
import { listen, stopAll } from '../support/listen.ts';
import type { NameEntry } from './name-entry.ts';

/** The hidden control that posts the id. */
const postedBy = (input: Element) =>
  boxOf(input)?.querySelector<TextElement>('input[type=hidden],textarea[hidden]');

/** An input drops line breaks from the text that it is given. */
const differs = ({ value }: TextElement, text: string) => value !== text.replace(/[\r\n]/g, '');

/** Ties the text of a picker's input to its store and its form. */
export function syncEntry(
  element: TextElement,
  store: AnyValidated,
  entry: NameEntry,
): ControlSync {
  const engine = engineOf(store);
  const pipeline = pipelineOf(element);
  const { lastEngine } = pipeline;
  let last = engine.state;

  const hasUnheardText = () =>
    !pipeline.isComposing &&
    differs(element, entry.settings.shown) &&
    element.value !== entry.entered?.text;

  // React draws it too, but after a submit that has just settled the text.
  const post = () => {
    const posted = postedBy(element);
    if (posted) posted.value = isOverruled(engine.state) ? '' : (chosenIds(engine)[0] ?? '');
  };

  // Such a form asks no control. But its app still holds the choice before, and would send that.
  const holdUncheckedForm = (event: SubmitEvent) => {
    const { form } = element;
    if (event.target !== form || !form?.noValidate || managedForms.has(form)) return;
    if (!isOverruled(engine.state) || submitterOf(event)?.formNoValidate) return;
    event.preventDefault();
    event.stopPropagation();
    holdSubmit(form, event.submitter);
  };

  entry.bound = { engine, element };
  pipeline.lastEngine = engine;
  engine.beforeReveal = () => {
    // Nobody could mend the text of a locked field, so it shows the choice that is sent.
    if (!element.willValidate) return entry.drop();
    if (hasUnheardText()) entry.fill(element.value);
    entry.submit();
  };

  if (lastEngine === engine) entry.retry();
  else if (lastEngine) entry.drop();
  // It was typed or filled before hydration.
  else if (hasUnheardText() && differs(element, element.defaultValue))
    entry.fill(element.value, { mayBeId: !hasFocus(element) });

  const posted = postedBy(element);
  const stopListening = stopAll(
    attach(element, {
      onReset() {
        entry.drop();
        store.reset();
      },
    }),
    listen(rootOf(element), { submit: holdUncheckedForm }),
    posted ? postWhenDisabled(posted, engine) : undefined,
  );

  return {
    follow() {
      const { state } = engine;
      const { cause } = engine.preview();
      // Values and drafts that come late replace no text of the person's.
      const isSet = state.input !== last.input && cause !== 'load' && cause !== 'draft';
      const isTakenBack = isOverruled(last) && !state.lookup;
      last = state;
      // A program has set the value, and the text was for the one before.
      if (isSet || (isTakenBack && !entry.entered?.isSearch)) entry.drop();
      if (isTakenBack && element.form) cancelHeldSubmit(element.form);
      post();
    },
    stop() {
      stopListening();
      entry.abort();
      entry.bound = undefined;
      engine.beforeReveal = undefined;
      if (engine.state.lookup === 'pending' && element.form) cancelHeldSubmit(element.form);
      if (engine.state.lookup) engine.update({ lookup: undefined });
    },
  };
}
