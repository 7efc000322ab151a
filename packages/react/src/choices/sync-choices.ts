import { engineOf, findChoices, isSame, postingOf } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import type { AnyValidated } from '../field/bound-fields.ts';
import type { ControlSync } from '../field/control-sync.ts';
import { boxOf, isReadOnly, isTag, type TextElement } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';
import { chosenIds } from './chosen-ids.ts';
import { postInOrder, postWhenDisabled } from './post-ids.ts';

type Control = HTMLInputElement | HTMLSelectElement;

/** The scopes that have been bound before. */
const synced = new WeakSet<Element>();

const isChosen = (control: Control) => isTag(control, 'select') || control.checked;

const offeredIdsOf = (control: Control) =>
  isTag(control, 'select') ? Array.from(control.options, ({ value }) => value) : [control.value];

function isAtDefault(control: Control) {
  if (!isTag(control, 'select')) return control.checked === control.defaultChecked;
  const marked = [...control.options].findIndex((option) => option.defaultSelected);
  return control.selectedIndex === Math.max(0, marked);
}

/**
 * Keeps a store in step with the selects, radio buttons or checkboxes in its box, which own their
 * state as a text input owns its text. `onChoose` gets the ids that the person or autofill chose.
 */
export function syncChoices(
  anchor: TextElement,
  store: AnyValidated,
  onChoose: (ids: string[]) => void,
): ControlSync {
  const engine = engineOf(store);
  const scope = boxOf(anchor) ?? anchor;
  const controls = () => [...scope.querySelectorAll<Control>('[data-part=input]')];
  const readIds = () =>
    controls()
      .filter(isChosen)
      .map(({ value }) => value);
  // When options come or go, or radio buttons are renamed, the browser makes choices of its own.
  const readOffer = () =>
    controls()
      .flatMap((control) => [control.name, ...offeredIdsOf(control)])
      .join();

  let agreed = readIds();
  let offer = readOffer();
  let shown = engine.state.input;

  const show = () => {
    shown = engine.state.input;
    const ids = chosenIds(engine);
    controls().forEach((control, index) => {
      if (isTag(control, 'select')) control.value = ids[index] ?? '';
      else control.checked = ids.includes(control.value);
    });
    agreed = readIds();
  };
  // No tick takes out an entry of the person's own that has no box, as a secret one hasn't.
  const entriesWithNoBox = () => {
    if (!findChoices(engine.spec)?.entryRule) return [];
    const boxed = new Set(controls().flatMap(offeredIdsOf));
    return chosenIds(engine).filter((id) => !boxed.has(id));
  };
  const choose = () => {
    if (isReadOnly(anchor)) return show();
    agreed = readIds();
    shown = postingOf(engine.spec).read([...agreed, ...entriesWithNoBox()]);
    engine.enter(shown);
    onChoose(chosenIds(engine));
  };
  const reread = () => {
    const earlierOffer = offer;
    offer = readOffer();
    if (offer !== earlierOffer) show();
    else if (!isSame(readIds(), agreed)) choose();
  };
  // A box is ticked before its click is sent, and React's `onChange` comes of that click.
  const refuseClick = (event: Event) => {
    if (!isReadOnly(anchor) || !isTag(event.target, 'input')) return;
    event.preventDefault();
    show();
  };
  const onReset = () => {
    store.reset();
    show();
  };

  // A choice may have been made before hydration. Controls that were bound before show the store.
  if (!synced.has(scope) && !controls().every(isAtDefault)) choose();
  else show();
  synced.add(scope);

  const isArray =
    Array.isArray(postingOf(engine.spec).read([])) && findChoices(engine.spec)?.kind === 'many';
  return {
    follow() {
      if (engine.state.input !== shown) show();
    },
    stop: stopAll(
      listen(scope, { click: refuseClick, input: reread, change: reread }),
      attach(anchor, { onRead: reread, onReset }),
      isArray
        ? postInOrder(
            anchor,
            engine,
            () => anchor.name,
            () => controls().filter(isChosen),
          )
        : postWhenDisabled(anchor, engine, controls),
    ),
  };
}
