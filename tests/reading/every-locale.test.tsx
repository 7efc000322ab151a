// Chromium and Node know different locales, and know some differently. A real form posts between them.
import { buffer } from 'node:stream/consumers';
import { validateForm } from '@fieldwright/core';
import { chromium } from 'playwright';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { checkout } from '../../stories/examples/checkout.tsx';
import { bundle } from '../support/bundle.ts';
import { startServer } from '../support/server.ts';
import { Payment, payment, VALUE } from './payment.tsx';

vi.setConfig({ testTimeout: 300_000, hookTimeout: 120_000 });

/** `Intl` lists no locales, so each language is asked for with each script and region. It runs in both runtimes. */
function knownLocales() {
  const letters = Array.from('abcdefghijklmnopqrstuvwxyz');
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const codes = [...pairs, ...pairs.flatMap((pair) => letters.map((third) => pair + third))];
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const regions = [...pairs.map((pair) => pair.toUpperCase()), '001', '150', '419'].filter(
    (region) => names.of(region),
  );
  const scripts =
    'Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Nkoo Olck Orya Telu Tfng Vaii'.split(' ');
  const resolve = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale;
  const refine = (tags, subtags) => [
    ...new Set(
      tags.flatMap((tag) => [tag, ...subtags.map((subtag) => resolve(`${tag}-${subtag}`))]),
    ),
  ];
  // An old code may stand for a language with a region.
  const languages = Intl.NumberFormat.supportedLocalesOf(codes).filter((tag) => !tag.includes('-'));
  return refine(refine(languages, scripts), regions);
}

let script, server, browser, locales;

async function answer(request) {
  const [path, locale] = request.url.split('?');
  if (path === '/page.js') return ['text/javascript', script];
  if (path === '/served')
    return [
      'text/html',
      renderToString(<Payment locale={locale} initialValues={VALUE} action={() => {}} />),
    ];
  if (request.method !== 'POST')
    return ['text/html', '<!doctype html><body><script type="module" src="/page.js"></script>'];
  const headers = { 'content-type': request.headers['content-type'] };
  const data = await new Response(await buffer(request), { headers }).formData();
  const result = validateForm(path === '/checkout' ? checkout : payment, data);
  return ['text/plain', JSON.stringify(result.value ?? result.errors)];
}

async function open() {
  // A browser's own language must not stand in for a locale that it lacks.
  const page = await browser.newPage({ locale: 'de-DE', permissions: ['clipboard-write'] });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page;
}

beforeAll(async () => {
  ({ script } = await bundle('tests/reading/page.tsx'));
  server = await startServer(answer);
  browser = await chromium.launch(await chromiumOptions());
  const page = await open();
  locales = [...new Set([...knownLocales(), ...(await page.evaluate(knownLocales))])];
  await page.close();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function expectInEveryLocale(call, expected) {
  const page = await open();
  onTestFinished(() => page.close());
  const outcomes = await page.evaluate(
    `(async () => {
      const outcomes = {};
      for (const [index, locale] of ${JSON.stringify(locales)}.entries()) outcomes[locale] = await ${call};
      return outcomes;
    })()`,
  );
  expect(locales.length).toBeGreaterThan(500);
  expect(outcomes).toEqual(Object.fromEntries(locales.map((locale) => [locale, expected])));
}

it('the server gets what was typed in a form that the browser drew', () =>
  expectInEveryLocale('sendDrawn(locale)', { inBrowser: VALUE, onServer: VALUE }));

const AS_SERVED = { inBrowser: VALUE, onServer: VALUE, withoutScript: VALUE, problems: [] };

it('a form that the server drew hydrates as it stands, and posts the same before and after', () =>
  expectInEveryLocale('sendServed(locale, index % 2)', AS_SERVED));

it('keeps what was typed before hydration, where the page already has conventions of its own', async () => {
  const page = await open();
  onTestFinished(() => page.close());
  await page.evaluate('sendDrawn("is-IS")');
  expect(await page.evaluate('sendServed("is-IS", true)')).toMatchObject({
    inBrowser: VALUE,
    onServer: VALUE,
  });
});

it('the checkout story posts what its pasted text means', async () => {
  const page = await open();
  onTestFinished(() => page.close());
  await page.evaluate('showCheckout()');
  const texts = {
    Email: 'Maya Roth <ｍａｙａ@example.net>;',
    Phone: 'tel:+1-312-555-0188',
    Street: '233 S Wacker Dr',
    State: 'Illinois',
    'ZIP code': 'Chicago, IL 60606',
    'Deliver on': 'Thu, 9 Mar 2028 23:15:00 -0800',
    'Add a gift card': '1.200,– USD\r\n',
  };
  for (const [label, text] of Object.entries(texts)) {
    await page.getByLabel(label, { exact: true }).click();
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press('ControlOrMeta+v');
  }
  await page.keyboard.press('Enter');
  expect(JSON.parse(await page.locator('pre').textContent())).toEqual({
    email: 'maya@example.net',
    phone: '3125550188',
    shipping: { street: '233 S Wacker Dr', state: 'IL', zip: '60606' },
    billsElsewhere: false,
    deliverOn: '2028-03-09',
    giftCard: '1200.00',
  });
});
