// The suite runs here in the page, and asks the runner for each real key and click.
import { CONTROLS } from '../conformance/controls.tsx';
import { simulatedIme } from '../conformance/drivers/simulated.ts';
import { describeSkips, testsOf } from '../conformance/suite.ts';

let request = Promise.withResolvers();
let answer = Promise.withResolvers();

function ask(name, ...args) {
  answer = Promise.withResolvers();
  request.resolve({ name, args });
  return answer.promise;
}

const driver = {
  ...simulatedIme,
  type: (text) => ask('type', text),
  press: (key) => ask('press', key),
  selectAll: () => ask('shortcut', 'a'),
  mouse: (point, action) => ask('mouse', point, action),
};

async function runAll(pattern) {
  const tests = Object.entries(CONTROLS)
    .flatMap(([control, entry]) => testsOf(entry, driver).map((test) => ({ ...test, control })))
    .filter(({ control, name }) => new RegExp(pattern).test(`${control} ${name}`));
  for (const { control, name, reason, run } of tests) {
    if (reason) continue;
    const failure = await run().catch(String);
    await ask('report', `${control} ${name}`, failure);
  }
  return describeSkips(tests);
}

/** What the runner calls. Each call gives the page's next request. */
window.suite = {
  start(pattern) {
    void runAll(pattern).then((skips) => ask('end', skips));
    return request.promise;
  },
  resume() {
    request = Promise.withResolvers();
    answer.resolve();
    return request.promise;
  },
};
