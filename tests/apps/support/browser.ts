import assert from 'node:assert/strict';
import type { Browser, BrowserContextOptions, Page } from 'playwright';
import { expect as baseExpect } from 'playwright/test';

// Other apps are building meanwhile, and `next dev` compiles a page when it is asked for.
const PATIENCE_MS = 60_000;

export const expect = baseExpect.configure({ timeout: PATIENCE_MS });

export const input = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** Waits for the page's `<output>` of that name to hold this value as JSON. */
export const expectOutput = (page: Page, name: string, value: unknown) =>
  expect
    .poll(async () => JSON.parse((await input(page, name).textContent()) || 'null'))
    .toEqual(value);

/** Keeps the page's scripts from loading until the returned function is called. */
export async function holdScripts(page: Page) {
  const { promise, resolve } = Promise.withResolvers<void>();
  await page.route(/\.js(\?|$)/, (route) => promise.then(() => route.fallback()));
  return resolve;
}

interface PageOptions extends BrowserContextOptions {
  baseURL: string;
  /** What the steps mean to cause, and so may be logged. */
  expectedError?: RegExp | undefined;
}

/** Runs steps in a fresh page. An error, a warning or a request to another origin fails them. */
export async function withPage(
  browser: Browser,
  { expectedError, ...options }: PageOptions,
  steps: (page: Page) => Promise<void>,
) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(PATIENCE_MS);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (expectedError?.test(message.text())) return;
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  await page.route(
    (url) => url.origin !== new URL(options.baseURL).origin,
    (route) => {
      problems.push(`A request to ${route.request().url()}`);
      return route.abort();
    },
  );
  try {
    await steps(page);
  } catch (cause) {
    throw new Error([`A step failed at ${page.url()}`, ...problems].join('\n'), { cause });
  } finally {
    await page.context().close();
  }
  assert.deepEqual(problems, []);
}
