import { engineOf, isOverruled } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import { pipelineOf } from '../editing/pipeline.ts';
import { managedForms, type AnyValidated } from '../field/bound-fields.ts';
import { cancelHeldSubmit, holdSubmit } from '../field/held-submit.ts';
import { boxOf, hasFocus, rootOf, type TextElement } from '../support/element.ts';
import { submitterOf } from '../support/form-controls.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import type { Entry } from './picker.ts';

/** The hidden controls that post a picker's ids. */
export const postersOf = (input: Element): TextElement[] => [
  ...(boxOf(input)?.querySelectorAll<TextElement>('input[type=hidden],textarea[hidden]') ?? []),
];

/** An input drops line breaks from the text that it is given. */
const differs = ({ value }: TextElement, text: string) => value !== text.replace(/[\r\n]/g, '');

/** Has a picker's text take part in hydration, and in the submits and resets of its form. */
export function bindEntry(element: TextElement, store: AnyValidated, entry: Entry): Stop {
  const engine = engineOf(store);
  const pipeline = pipelineOf(element);
  const { lastEngine } = pipeline;

  const hasUnheardText = () =>
    !pipeline.isComposing &&
    differs(element, entry.settings.shown) &&
    element.value !== entry.entered?.text;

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

  const { leftText } = engine.state;
  // The text was another store's, or a reset has come while the control was hidden.
  if (lastEngine && (lastEngine !== engine || !leftText)) entry.drop();
  if (leftText) {
    engine.update({ leftText: undefined, lookup: undefined });
    entry.resume(leftText);
  }
  // It was typed or filled before hydration.
  else if (!lastEngine && hasUnheardText() && differs(element, element.defaultValue))
    entry.fill(element.value, { mayBeId: !hasFocus(element) });

  return stopAll(
    attach(element, {
      onReset() {
        entry.drop();
        store.reset();
      },
    }),
    listen(rootOf(element), { submit: holdUncheckedForm }),
    () => {
      const { leftText, issue } = entry.suspend();
      entry.bound = undefined;
      engine.beforeReveal = undefined;
      if (engine.state.lookup === 'pending' && element.form) cancelHeldSubmit(element.form);
      if (leftText ?? engine.state.lookup) engine.update({ leftText, lookup: issue });
    },
  );
}
