import { EDIT_LISTENERS } from './edit-events.ts';
import { readState, type TextElement } from '../support/element.ts';
import { listenForForms } from './form-events.ts';
import { listen, stopAll, unlisten } from '../support/listen.ts';
import { roads, tell, type Rider, type Road } from './pipeline.ts';
import { share } from '../support/share.ts';

/** Gives a road its element's listeners, unless it has them. */
export function wake(road: Road | undefined): void {
  if (!road?.leave || road.isAwake) return;
  road.isAwake = true;
  listen(road.element, EDIT_LISTENERS);
  tell(road, (rider) => rider.onWake?.());
}

const wakeTarget = ({ target }: Event) => wake(roads.get(target!));

// Adding listeners is a tenth of a large form's mount, and most of its fields are never touched. So
// an element gets them while its first event is on the way down, in time to hear that one too.
const shareRoot = share((root: EventTarget, members: ReadonlySet<Road>) =>
  stopAll(
    listen(root, Object.fromEntries(Object.keys(EDIT_LISTENERS).map((type) => [type, wakeTarget]))),
    listenForForms(root, members),
  ),
);

/** Joins a shared listener on the element's window, and on its shadow root, which form events don't leave. */
export function joinRoots<User>(
  join: (root: EventTarget, user: User) => () => void,
  element: TextElement,
  user: User,
): () => void {
  const root = element.getRootNode();
  const view = element.ownerDocument.defaultView;
  const leave = view ? join(view, user) : stopAll();
  return root.nodeType === 11 ? stopAll(leave, join(root, user)) : leave;
}

export function roadOf(element: TextElement): Road {
  let road = roads.get(element);
  if (!road) {
    const settled = readState(element);
    roads.set(
      element,
      (road = { element, riders: new Set(), settled, published: settled.text, leave: undefined }),
    );
  }
  return road;
}

/** Unlike `ride`, it lets the road sleep until its first event. The rider adds its own listeners in `onWake`, so that they come second. */
export function getOn(road: Road, rider: Rider): void {
  road.riders.add(rider);
  road.leave ??= joinRoots(shareRoot, road.element, road);
  if (road.isAwake) rider.onWake?.();
  // No window hears the events of an element that is not on its page.
  else if (!road.element.isConnected) wake(road);
}

/** The last to get off takes every listener with it. */
export function getOff(road: Road, rider: Rider): void {
  if (!road.riders.delete(rider) || road.riders.size) return;
  if (road.isAwake) unlisten(road.element, EDIT_LISTENERS);
  road.isAwake = false;
  road.leave!();
  road.leave = undefined;
}

/** Puts a rider on an element's road. Returns the function that takes it off. */
export function ride(element: TextElement, rider: Rider): () => void {
  const road = roadOf(element);
  getOn(road, rider);
  wake(road);
  return () => getOff(road, rider);
}
