import { listen } from '../support/listen.ts';
import { meantText, reread, tell, type Road } from './pipeline.ts';

/** Hears, for all the roads under one window or shadow root, what happens to their forms. */
export function listenForForms(root: EventTarget, members: ReadonlySet<Road>): () => void {
  const eachIn = (form: unknown, visit: (road: Road) => void) =>
    members.forEach((road) => road.element.form === form && visit(road));

  return listen(root, {
    // Back restores text with no event.
    pageshow: () => members.forEach(reread),
    submit: (event) => eachIn(event.target, (road) => tell(road, (rider) => rider.onSubmit?.())),
    formdata: ({ target, formData }) =>
      eachIn(target, (road) => {
        const { name, value } = road.element;
        if (name && meantText(road) !== value) formData.set(name, meantText(road));
      }),
    // After `form.reset()` the microtask runs once it is over. After a real click it is too early.
    reset(event) {
      const follow = () => members.forEach((road) => road.reset && reread(road));
      eachIn(event.target, (road) => (road.reset = event));
      queueMicrotask(follow);
      setTimeout(follow);
    },
  });
}
