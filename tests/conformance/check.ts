// Vitest doesn't run in Firefox and WebKit here, so the cases have assertions of their own.

export const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Lets what an event has put off run: a timer, and the render that it asks for. */
export const settle = () => pause().then(() => pause(4));

let patienceMs = 3000;

/** Sets how long `until` waits, and returns the function that sets it back. */
export function setPatience(ms) {
  const earlier = patienceMs;
  patienceMs = ms;
  return () => void (patienceMs = earlier);
}

/** JSON would make every file `{}`. */
const toText = (value) =>
  JSON.stringify(value, (_key, part) =>
    part instanceof File ? `${part.name}, ${part.size} bytes` : part,
  );

/** Fails unless `actual` is `expected`, as JSON. */
export function check(what, actual, expected) {
  const [found, wanted] = [toText(actual), toText(expected)];
  if (found !== wanted) throw new Error(`${what}: expected ${wanted}, but found ${found}`);
}

async function poll(read, isDone) {
  const deadline = performance.now() + patienceMs;
  let found = read();
  while (!isDone(found) && performance.now() < deadline) {
    await pause(4);
    found = read();
  }
  return found;
}

/** Waits for `read` to give `expected`. */
export async function until(what, read, expected = true) {
  const wanted = toText(expected);
  check(what, await poll(read, (found) => toText(found) === wanted), expected);
}

/** Waits for `find` to give an element. */
export async function appears(what, find) {
  const element = await poll(find, Boolean);
  if (!element) throw new Error(`${what} did not appear`);
  return element;
}
