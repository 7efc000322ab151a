// A real browser posts a form to a small server, with and without JavaScript.
import { text } from 'node:stream/consumers';
import { toFormState, validateForm } from '@fieldwright/core';
import { chromium } from 'playwright';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { chromiumOptions } from '../scripts/chromium.ts';
import { order, Order } from './posting/order.tsx';
import { bundle } from './support/bundle.ts';
import { startServer } from './support/server.ts';

const TEXTS = {
  email: ' Ana@Example.org',
  'password.password': 'correct horse',
  'password.confirmation': 'correct horse',
  price: '1.047,5',
  day: '6.12.2017',
  'phones.0': '+1 202 555 0143',
  'phones.1': '3035550100',
  note: 'ab\ncd',
};

const VALUE = {
  email: 'ana@example.org',
  password: 'correct horse',
  price: '1047.50',
  day: '2017-12-06',
  note: 'ab\ncd',
  phones: ['2025550143', '3035550100'],
  isGift: true,
  wantsNews: false,
};

let script, server, browser;

async function answer(request) {
  if (request.url === '/client.js') return ['text/javascript', script];
  let state = null;
  if (request.method === 'POST') {
    const result = validateForm(order, new URLSearchParams(await text(request)));
    const isTaken = result.value?.email.startsWith('kim');
    if (result.isValid && !isTaken) return ['text/plain', JSON.stringify(result.value)];
    state = toFormState(result, { email: isTaken ? 'Taken' : undefined });
  }
  const page = (
    <html lang="de">
      <body>
        <div id="root" data-state={JSON.stringify(state)} />
        <script type="module" src="/client.js" />
      </body>
    </html>
  );
  const form = renderToString(<Order state={state} />);
  return [
    'text/html',
    `<!doctype html>${renderToString(page).replace('</div>', () => `${form}</div>`)}`,
  ];
}

beforeAll(async () => {
  ({ script } = await bundle('tests/posting/client.tsx'));
  server = await startServer(answer);
  browser = await chromium.launch(await chromiumOptions());
}, 60_000);

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function open(javaScriptEnabled, search = '') {
  const page = await browser.newPage({ javaScriptEnabled });
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/${search}`);
  const named = (name) => page.locator(`[name="${name}"]`);
  const hydrated = () => javaScriptEnabled && page.locator('form[novalidate]').waitFor();
  const send = () => page.getByRole('button', { name: 'Send' }).click();
  await hydrated();
  const fillIn = async (texts) => {
    for (const [name, entered] of Object.entries(texts)) {
      await named(name).clear();
      await named(name).pressSequentially(entered);
    }
    await named('isGift').check();
    await named('wantsNews').uncheck();
    await send();
  };
  const received = async () => JSON.parse(await page.locator('pre').textContent());
  return { page, named, fillIn, send, received, hydrated };
}

it('onSubmit gets the value', { timeout: 30_000 }, async () => {
  const { page, fillIn } = await open(true, '?handled');
  await fillIn(TEXTS);
  expect(await page.evaluate('window.submitted')).toEqual(VALUE);
});

describe.each([true, false])('with JavaScript %s', { timeout: 30_000 }, (hasScript) => {
  it('the server gets the same value', async () => {
    const { fillIn, received } = await open(hasScript);
    await fillIn(TEXTS);
    expect(await received()).toEqual(VALUE);
  });

  it('an empty form is not posted', async () => {
    const { page, send } = await open(hasScript);
    await send();
    expect(await page.locator(':focus').getAttribute('name')).toBe('email');
    expect(await page.locator('#root').getAttribute('data-state')).toBe('null');
  });

  it("the server's errors and the text come back, but no password", async () => {
    const { page, named, fillIn, received, hydrated } = await open(hasScript);
    await fillIn({ ...TEXTS, email: 'kim@example.org' });
    await page.locator('[data-part=error]', { hasText: 'Taken' }).waitFor();
    await hydrated();
    const link = page.getByRole('link', { name: /Taken/ });
    expect(await link.getAttribute('href')).toBe(`#${await named('email').getAttribute('id')}`);
    const texts = await Promise.all(
      ['email', 'price', 'note', 'password.password'].map((name) => named(name).inputValue()),
    );
    expect(texts).toEqual(['kim@example.org', '1.047,50', 'ab\ncd', '']);
    expect([await named('isGift').isChecked(), await named('wantsNews').isChecked()]).toEqual([
      true,
      false,
    ]);
    expect(await page.content()).not.toContain('correct horse');

    await fillIn(Object.fromEntries(Object.entries(TEXTS).slice(0, 3)));
    expect(await received()).toEqual(VALUE);
  });
});
