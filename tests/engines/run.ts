// Runs the editing cases and the conformance suite with real input, in each engine or in those that are
// named. `--only <pattern>` runs the tests whose names match.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { build, preview } from 'vite';
import { fromRoot, sourceAliases } from '../../scripts/aliases.ts';
import { BROWSERS } from './browsers.ts';
import { CASES } from './cases.ts';

async function runCase(browser, viewModel, marked, steps) {
  const call = (name, argument) =>
    browser.evaluate(`window.page.${name}(${JSON.stringify(argument)})`);
  const read = async (facts) => {
    const all = await call('read');
    return Object.fromEntries(Object.keys(facts).map((name) => [name, all[name]]));
  };
  const actions = {
    type: browser.type,
    press: browser.press,
    shortcut: browser.shortcut,
    command: (name) => call('command', name),
    paste: () => browser.shortcut('v'),
    // A paste, and a render, can come a moment after their key.
    async expect(facts) {
      for (let tries = 0; tries < 40 && !isDeepStrictEqual(await read(facts), facts); tries++)
        await pause(50);
      assert.deepEqual(await read(facts), facts);
    },
  };

  await call('show', { viewModel, marked });
  const copied = steps.find((step) => step.paste)?.paste;
  if (copied) {
    await call('offer', copied);
    await browser.shortcut('c');
  }
  await call('enter', marked);
  await actions.expect({ shown: marked });
  for (const step of steps) {
    const [[name, argument]] = Object.entries(step);
    await actions[name](argument);
  }
}

/** WebKit's driver may say that a page has loaded before its script has run. */
async function openPage(browser, url, global) {
  await browser.open(url);
  for (let tries = 0; !(await browser.evaluate(`'${global}' in window`)); tries++) {
    if (tries === 200) throw new Error(`The script of ${url} did not run.`);
    await pause(50);
  }
}

async function runEditing(browser, url, { only, report }) {
  await openPage(browser, url, 'page');
  for (const [name, viewModel, marked, ...steps] of CASES) {
    if (!new RegExp(only).test(name)) continue;
    report(name, await runCase(browser, viewModel, marked, steps).catch(String));
  }
}

/** Does what the page asks for, until it has no more tests. */
async function runConformance(browser, url, { only, report }) {
  await openPage(browser, `${url}conformance.html`, 'suite');
  const actions = { ...browser, report };
  let request = await browser.evaluate(`window.suite.start(${JSON.stringify(only)})`);
  while (request.name !== 'end') {
    await actions[request.name](...request.args);
    request = await browser.evaluate('window.suite.resume()');
  }
  for (const skips of request.args[0]) console.log(`    ${skips}`);
}

const root = fromRoot('tests/engines');
const config = {
  root,
  configFile: false,
  logLevel: 'error',
  resolve: { alias: sourceAliases },
  build: {
    outDir: fromRoot('.cache/engines'),
    emptyOutDir: true,
    rolldownOptions: { input: [`${root}/index.html`, `${root}/conformance.html`] },
  },
  preview: { host: '127.0.0.1', port: 0 },
};
await build(config);
const server = await preview(config);

const { values, positionals: named } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' } },
});

async function runSuite(title, run, engine, browser) {
  const start = performance.now();
  const counts = { passed: 0, failed: 0 };
  const report = (name, failure) => {
    counts[failure ? 'failed' : 'passed']++;
    if (failure) console.error('FAIL', engine, name, `\n${failure}`);
  };
  await run(browser, server.resolvedUrls.local[0], { only: values.only, report });
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(`  ${title}: ${counts.passed} passed, ${counts.failed} failed, in ${seconds} s`);
  if (counts.failed) process.exitCode = 1;
}

try {
  for (const engine of named.length ? named : Object.keys(BROWSERS)) {
    const browser = await BROWSERS[engine]();
    try {
      console.log(`${engine}: ${await browser.evaluate('navigator.userAgent')}`);
      await runSuite('Editing', runEditing, engine, browser);
      if (engine === 'chromium') console.log('  Conformance: `npm test` runs it, with a real IME');
      else await runSuite('Conformance', runConformance, engine, browser);
    } finally {
      await browser.close();
    }
  }
} finally {
  await server.close();
}
