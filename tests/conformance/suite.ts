// Every case, for every control, in every host. Vitest and `tests/engines` both run this list.
import { HOSTS } from './app.tsx';
import { IME, IN_DIALOG } from './cases/keys.ts';
import { DISABLED, READ_ONLY } from './cases/locks.ts';
import { CLICKS, LABEL_AND_ERRORS, TRANSLATION } from './cases/messages.ts';
import { RECORDS } from './cases/records.ts';
import { UNMOUNTED } from './cases/steps.tsx';
import { AUTOFILLED, FORM_ATTRIBUTE, HYDRATION, RESET } from './cases/values.ts';
import { check } from './check.ts';
import { createPage } from './page.tsx';
import { createUser } from './user.ts';

export const TOPICS = {
  'label and errors': LABEL_AND_ERRORS,
  disabled: DISABLED,
  'read-only': READ_ONLY,
  reset: RESET,
  records: RECORDS,
  'unmounted step': UNMOUNTED,
  'form attribute': FORM_ATTRIBUTE,
  autofill: AUTOFILLED,
  hydration: HYDRATION,
  IME,
  clicks: CLICKS,
  'translated page': TRANSLATION,
  dialog: IN_DIALOG,
};

const reasonToSkip = (entry, { needs }) =>
  [needs]
    .flat()
    .map((need) => !entry[need] && entry.lacks?.[need])
    .find(Boolean);

// There is a `document` here, unlike on a server, so React 18 warns of layout effects.
const isServerWarning = (message) => /useLayoutEffect does nothing on the server/.test(message);

/** Lists what is thrown or logged as an error, which is how React reports a crash or a mismatch. */
function watchErrors() {
  const errors = [];
  const log = console.error;
  const listening = new AbortController();
  const { signal } = listening;
  console.error = (...parts) => isServerWarning(parts[0]) || errors.push(parts.join(' '));
  addEventListener('error', ({ error, message }) => errors.push(String(error ?? message)), {
    signal,
  });
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)), { signal });
  return () => {
    console.error = log;
    listening.abort();
    return errors;
  };
}

async function runCase(run, setting) {
  const stopWatching = watchErrors();
  const page = createPage(setting);
  try {
    await run(page);
  } finally {
    page.close();
    // A crash is the cause of whatever else went wrong, so it is what is reported.
    check('Errors in the page', stopWatching(), []);
  }
}

/** The tests of one control. Each has a `name`, and either `run` or the `reason` that it is skipped. */
export function testsOf(entry, driver, topics = TOPICS) {
  const user = createUser(driver);
  return Object.entries(topics).flatMap(([topic, cases]) =>
    cases.flatMap((each) =>
      (each.host ? [each.host] : Object.keys(HOSTS)).map((host) => ({
        name: `${topic}: ${each.name}, in ${host}`,
        reason: reasonToSkip(entry, each),
        run: () => runCase(each.run, { entry, host, user }),
      })),
    ),
  );
}

/** One line for each reason, given the `control` and the `reason` of each test. */
export function describeSkips(tests) {
  const skipped = tests.filter(({ reason }) => reason);
  return [...Map.groupBy(skipped, ({ reason }) => reason)].map(([reason, group]) => {
    const controls = [...new Set(group.map(({ control }) => control))];
    return `${group.length} skipped. ${reason}: ${controls.join(', ')}`;
  });
}
