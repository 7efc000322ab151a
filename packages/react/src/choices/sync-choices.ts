import { isSame, type Engine } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import { chosenIds, postWhenDisabled } from '../field/post-disabled.ts';
import type { TextElement } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';

type Control = HTMLInputElement | HTMLSelectElement;

const isSelect = (control: Control): control is HTMLSelectElement => control.localName === 'select';

const synced = new WeakSet<Element>();

/**
 * Keeps a store in step with the selects, radio buttons or checkboxes in `scope`, which own their
 * state as a text input owns its text. `onChoose` hears of what the person or autofill chose.
 */
export function syncChoices(
  anchor: TextElement,
  scope: HTMLElement,
  engine: Engine,
  { reset, onChoose }: { reset: () => void; onChoose: () => void },
): () => void {
  const controls = () => [...scope.querySelectorAll<Control>('[data-part=input]')];
  const readIds = () =>
    controls().flatMap((control) => (isSelect(control) || control.checked ? [control.value] : []));
  // When options come or go, or radio buttons are renamed, the browser makes choices of its own.
  const readOffer = () =>
    controls()
      .map((control) =>
        [
          control.name,
          ...(isSelect(control)
            ? Array.from(control.options, ({ value }) => value)
            : [control.value]),
        ].join(),
      )
      .join();
  const isAtDefault = (control: Control) =>
    isSelect(control)
      ? control.selectedIndex ===
        Math.max(
          0,
          [...control.options].findIndex((option) => option.defaultSelected),
        )
      : control.checked === control.defaultChecked;

  let agreed = readIds();
  let offer = readOffer();
  let shown = engine.state.input;

  const show = () => {
    shown = engine.state.input;
    const ids = chosenIds(engine);
    controls().forEach((control, index) => {
      if (isSelect(control)) control.value = ids[index] ?? '';
      else control.checked = ids.includes(control.value);
    });
    agreed = readIds();
  };
  const choose = () => {
    agreed = readIds();
    engine.enter((shown = engine.spec['~posting']!.read(agreed)));
    onChoose();
  };
  const look = () => {
    const earlier = offer;
    if ((offer = readOffer()) !== earlier) show();
    else if (!isSame(readIds(), agreed)) choose();
  };

  // A choice may have been made before hydration. Controls that were bound before show the store.
  if (!synced.has(scope) && !controls().every(isAtDefault)) choose();
  else show();
  synced.add(scope);

  return stopAll(
    listen(scope, { input: look, change: look }),
    attach(anchor, {
      onRead: look,
      onReset() {
        reset();
        show();
      },
    }),
    engine.watch(() => engine.state.input !== shown && show()),
    postWhenDisabled(anchor, engine, controls),
  );
}
