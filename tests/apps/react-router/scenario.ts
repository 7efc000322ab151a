import type { Browser, Page } from 'playwright';
import { button, expect, input } from '../support/browser.ts';
import type { Project } from '../support/project.ts';
import { createViteApp, testViteApp } from '../support/vite-app.ts';
import { Shop } from './shop.ts';

const follow = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();
const expectStatus = (page: Page, text: string) => expect(page.locator('output')).toHaveText(text);
const expectHeading = (page: Page, text: string) => expect(page.locator('h1')).toHaveText(text);
const expectSaves = (shop: Shop, saves: object[]) => expect.poll(() => shop.saves).toEqual(saves);

/** Each row as `name:quantity`. */
const expectParts = (page: Page, parts: string[]) =>
  expect
    .poll(() =>
      page
        .getByLabel(/^(Part|Quantity) \d+$/)
        .evaluateAll((inputs: HTMLInputElement[]) => inputs.map(({ value }) => value)),
    )
    .toEqual(parts.flatMap((part) => part.split(':')));

async function refetchUnderAnEdit(page: Page, shop: Shop) {
  await expect(input(page, 'Price')).toHaveValue('64.50');
  await expectStatus(page, 'Saved');
  await input(page, 'Quantity 1').fill('5');
  const { parts } = shop.products[1]!;
  parts.reverse().push({ id: 'scale', name: 'Scale', quantity: 1 });
  await button(page, 'Refresh').click();
  await expectParts(page, ['Mug:2', 'Dripper:5', 'Scale:1']);

  await button(page, 'Save').click();
  await expectStatus(page, 'Saved');
  expect(shop.products[1]!.parts).toMatchObject([
    { id: 'mug', quantity: 2 },
    { id: 'dripper', quantity: 5 },
    { id: 'scale', quantity: 1 },
  ]);
}

async function takeTheAnswer(page: Page, shop: Shop) {
  // The second time, the answer is what was loaded before, so no revalidation can bring it.
  for (const price of ['3', '4']) {
    await input(page, 'Price').fill(price);
    await expectStatus(page, 'Unsaved changes');
    await button(page, 'Publish').click();
    await expect(input(page, 'Price')).toHaveValue('10.00');
    await expectStatus(page, 'Saved');
    await expectHeading(page, 'Coffee kit');
  }
  await expectSaves(shop, [
    { id: 1, price: 3, isPublished: true },
    { id: 1, price: 4, isPublished: true },
  ]);
}

async function saveANewRowTwice(page: Page, shop: Shop) {
  await button(page, 'Add a part').click();
  await input(page, 'Part 3').fill('Filters');
  await input(page, 'Quantity 3').fill('1');
  const release = shop.holdSaves();
  await button(page, 'Save').click();
  await expect.poll(() => shop.saves).toHaveLength(1);
  await input(page, 'Quantity 3').fill('3');
  await page.keyboard.press('Enter');
  release();

  await expectStatus(page, 'Saved');
  await expectParts(page, ['Dripper:1', 'Mug:2', 'Filters:3']);
  await expect(input(page, 'Quantity 3')).toBeFocused();
  // Without the id from the first answer, the second save would make another row.
  expect(shop.products[1]!.parts[2]).toEqual({ id: 'new-1', name: 'Filters', quantity: 3 });
  expect(shop.saves).toHaveLength(2);
}

async function saveDuringASave(page: Page, shop: Shop) {
  const release = shop.holdSaves();
  await input(page, 'Title').fill('Brew kit');
  await button(page, 'Save').dblclick();
  await expectSaves(shop, [{ id: 1, title: 'Brew kit' }]);
  await input(page, 'Price').fill('70');
  await button(page, 'Publish').click();
  await input(page, 'Title').fill('Not sent');
  expect(shop.saves).toHaveLength(1);
  release();

  await expectHeading(page, 'Brew kit');
  await expectSaves(shop, [
    { id: 1, title: 'Brew kit' },
    { id: 1, price: 70, isPublished: true },
  ]);
  await expect(input(page, 'Title')).toHaveValue('Not sent');
  await expectStatus(page, 'Unsaved changes');
  await input(page, 'Title').fill('Brew kit');
  await expectStatus(page, 'Saved');
}

async function failOnARow(page: Page, shop: Shop) {
  await input(page, 'Quantity 2').fill('24');
  await button(page, 'Save').click();
  await expect(input(page, 'Quantity 2')).toHaveAccessibleDescription('Only 20 left');
  await expect(input(page, 'Quantity 2')).toBeFocused();
  await expectStatus(page, 'Unsaved changes');

  shop.products[1]!.parts.reverse();
  await button(page, 'Refresh').click();
  await expectParts(page, ['Mug:24', 'Dripper:1']);
  await expect(input(page, 'Quantity 1')).toHaveAccessibleDescription('Only 20 left');

  shop.isDown = true;
  await input(page, 'Quantity 1').fill('20');
  await button(page, 'Save').click();
  await expect(page.getByText('The product was not saved. Try again.')).toBeVisible();
  await expectStatus(page, 'Unsaved changes');
  shop.isDown = false;
  await button(page, 'Save').click();
  await expectStatus(page, 'Saved');
  expect(shop.products[1]!.parts[0]).toMatchObject({ id: 'mug', quantity: 20 });
}

async function guardTheEdits(page: Page, shop: Shop) {
  await input(page, 'Title').fill('Brew kit');
  await follow(page, 'Edit 2');
  await button(page, 'Stay').click();
  await expect(input(page, 'Title')).toHaveValue('Brew kit');

  const asked = page.waitForEvent('dialog').then(async (dialog) => {
    await dialog.dismiss();
    return dialog.type();
  });
  await page.evaluate(() => location.reload());
  expect(await asked).toBe('beforeunload');

  await follow(page, 'Edit 2');
  await button(page, 'Leave').click();
  await expect(input(page, 'Title')).toHaveValue('Tea set');
  await expectParts(page, ['Cup:4']);
  await expectStatus(page, 'Saved');
  await page.goBack();
  await expect(input(page, 'Title')).toHaveValue('Coffee kit');
  expect(shop.saves).toEqual([]);
}

async function leaveDuringASave(page: Page, shop: Shop) {
  const release = shop.holdSaves();
  await input(page, 'Title').fill('Brew kit');
  await button(page, 'Save').click();
  await follow(page, 'Edit 2');
  await button(page, 'Leave').click();
  await expect(input(page, 'Title')).toHaveValue('Tea set');
  await input(page, 'Price').fill('50');
  await button(page, 'Save').click();
  release();

  await expectStatus(page, 'Saved');
  await expect(input(page, 'Title')).toHaveValue('Tea set');
  await expectSaves(shop, [
    { id: 1, title: 'Brew kit' },
    { id: 2, price: 50 },
  ]);
}

async function autosaveOnLeaving(page: Page, shop: Shop) {
  await follow(page, 'Quick edit 1');
  await expectStatus(page, '');
  shop.isDown = true;
  await input(page, 'Price').fill('70');
  await expectStatus(page, 'Could not save');
  shop.isDown = false;
  await button(page, 'Retry').click();
  await expectStatus(page, 'Saved');
  expect(shop.products[1]!.price).toBe(70);
  shop.saves = [];

  // From here on no pause ends, so only leaving can send an edit.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await input(page, 'Title').fill('Under another key');
  await follow(page, 'Quick edit 2');
  await expect(input(page, 'Title')).toHaveValue('Tea set');
  await expect.poll(() => shop.saves).toHaveLength(1);
  await input(page, 'Title').fill('On another route');
  await follow(page, 'Home');
  await expect.poll(() => shop.saves).toHaveLength(2);

  await follow(page, 'Quick edit 1');
  await input(page, 'Title').fill('On another page');
  await expectStatus(page, 'Saving…');
  await page.goto('about:blank');
  await expectSaves(shop, [
    { id: 1, title: 'Under another key' },
    { id: 2, title: 'On another route' },
    { id: 1, title: 'On another page' },
  ]);
}

async function unloadDuringAnAutosave(page: Page, shop: Shop) {
  await follow(page, 'Quick edit 1');
  await expectStatus(page, '');
  const release = shop.holdSaves();
  await input(page, 'Price').fill('70');
  await expect.poll(() => shop.saves).toHaveLength(1);
  await input(page, 'Title').fill('The last edit');
  await page.goto('about:blank');
  // The page went before the first answer, so it can't have waited for that to send the second save.
  release();
  await expect.poll(() => shop.products[1]).toMatchObject({ title: 'The last edit', price: 70 });
}

const FLOWS = [
  refetchUnderAnEdit,
  takeTheAnswer,
  saveANewRowTwice,
  saveDuringASave,
  failOnARow,
  guardTheEdits,
  leaveDuringASave,
  unloadDuringAnAutosave,
  // Last, as it stops the page's clock.
  autosaveOnLeaving,
];

/** A record that React Router loads, saves and revalidates, against an API on the app's own origin. */
export async function reactRouter(project: Project, browser: Browser) {
  const shop = new Shop();
  async function steps(page: Page) {
    for (const flow of FLOWS) {
      shop.reset();
      await page.goto('/products/1');
      await expectHeading(page, 'Coffee kit (draft)');
      await flow(page, shop);
    }
  }
  await testViteApp(createViteApp(project, import.meta.dirname), browser, steps, {
    api: shop.middleware,
    // Chromium logs each response that is a failure, and the form logs an autosave that throws.
    expectedError: /^(Failed to load resource|Error: The save failed).* status (of )?(422|503)/,
  });
}
