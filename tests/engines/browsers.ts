// Three engines behind one adapter: open, evaluate, type, press, shortcut, mouse and close.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from 'playwright';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.ts';

function findCommand(...names) {
  const folders = process.env.PATH.split(delimiter);
  const path = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!path)
    throw new Error(`${names[0]} is not installed. On Debian, run scripts/install-browsers.sh.`);
  return path;
}

/** Playwright's and Puppeteer's pages agree on all that is needed here. */
const adaptPage = (browser, page) => ({
  open: (url) => page.goto(url),
  evaluate: (source) => page.evaluate(source),
  type: (keys) => page.keyboard.type(keys),
  press: (key) => page.keyboard.press(key),
  async shortcut(key) {
    await page.keyboard.down('Control');
    await page.keyboard.press(key);
    await page.keyboard.up('Control');
  },
  async mouse({ x, y }, action) {
    if (action === 'click') return page.mouse.click(x, y);
    if (action === 'down') await page.mouse.move(x, y);
    return page.mouse[action]();
  },
  close: () => browser.close(),
});

async function startChromium() {
  const browser = await chromium.launch(await chromiumOptions());
  return adaptPage(browser, await browser.newPage());
}

// Playwright drives only its own build of Firefox.
async function startFirefox() {
  const executablePath = findCommand('firefox-esr', 'firefox');
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
  return adaptPage(browser, await browser.newPage());
}

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const WEBDRIVER_KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Control: '\ue009',
  Escape: '\ue00c',
  ArrowDown: '\ue015',
  Delete: '\ue017',
};

function pointerActions({ x, y }, action) {
  const down = [
    { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 },
    { type: 'pointerDown', button: 0 },
  ];
  const up = [{ type: 'pointerUp', button: 0 }];
  return { down, up, click: [...down, ...up] }[action];
}

async function startWebKit() {
  const port = await findFreePort();
  const command = ['-a', findCommand('WebKitWebDriver'), '--host=127.0.0.1', `--port=${port}`];
  // With no graphics card, compositing only slows each click down.
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  // In a group of its own, so that the X server and the browser end with it.
  const driver = spawn(findCommand('xvfb-run'), command, { env, detached: true, stdio: 'ignore' });
  const stop = () => process.kill(-Number(driver.pid));

  const send = async (path, body, method = 'POST') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error} ${value.message}`);
    return value;
  };
  const connect = (triesLeft) =>
    send('/status', undefined, 'GET').catch((error) =>
      triesLeft ? pause(200).then(() => connect(triesLeft - 1)) : Promise.reject(error),
    );
  const { sessionId } = await connect(100)
    .then(() => send('/session', { capabilities: {} }))
    .catch((error) => {
      stop();
      throw error;
    });

  const session = `/session/${sessionId}`;
  const stroke = (value, ...inside) => [
    { type: 'keyDown', value },
    ...inside,
    { type: 'keyUp', value },
  ];
  const act = (actions, type = 'key') =>
    send(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  return {
    open: (url) => send(`${session}/url`, { url }),
    evaluate: (source) => send(`${session}/execute/sync`, { script: `return ${source}`, args: [] }),
    type: (keys) => act(Array.from(keys).flatMap((key) => stroke(key))),
    press: (key) => act(stroke(WEBDRIVER_KEYS[key])),
    shortcut: (key) => act(stroke(WEBDRIVER_KEYS.Control, ...stroke(key))),
    mouse: (point, action) => act(pointerActions(point, action), 'pointer'),
    close: () => send(session, undefined, 'DELETE').finally(stop),
  };
}

export const BROWSERS = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };
