// What a person does with the member form, whichever design system draws it.
import axe from 'axe-core';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Locator, Page } from 'playwright';
import { transformWithOxc } from 'vite';
import { fromRoot } from '../../../../scripts/aliases.ts';
import { button, expect, expectOutput } from '../browser.ts';
import type { Project } from '../project.ts';
import { createViteApp, testViteApp } from '../vite-app.ts';

export interface Kit {
  /** The app's folder. */
  scenario: string;
  /** Whether the form also has the kit's own combobox, named Role. */
  hasRole?: boolean;
}

const find = (page: Page, role: Parameters<Page['getByRole']>[0], name: string) =>
  page.getByRole(role, { name, exact: true });

const option = (page: Page, name: string) => find(page, 'option', name);
const day = (page: Page, date: string) => page.getByRole('button', { name: date });

/** The form's controls by their labels, in page order. The declaration has another order. */
function controlsOf(page: Page, { hasRole }: Kit) {
  return {
    Plan: find(page, 'combobox', 'Plan'),
    Phone: find(page, 'textbox', 'Phone'),
    'Start date': find(page, 'textbox', 'Start date'),
    City: find(page, 'combobox', 'City'),
    ...(hasRole && { Role: find(page, 'combobox', 'Role') }),
    'Accepts the terms': find(page, 'checkbox', 'Accepts the terms'),
  };
}

function openPage(page: Page, kit: Kit) {
  const controls = controlsOf(page, kit);
  return {
    page,
    controls,
    plan: controls.Plan,
    phone: controls.Phone,
    start: controls['Start date'],
    city: controls.City,
    role: controls.Role,
    terms: controls['Accepts the terms'],
    form: page.locator('form'),
    list: page.getByRole('listbox'),
    calendar: page.getByRole('grid'),
    links: page.getByRole('region', { name: 'There is a problem' }).getByRole('link'),
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

type App = ReturnType<typeof openPage>;

async function expectAccessible({ page }: App) {
  // Contrast is measured wrongly in the middle of a fade.
  await page.waitForFunction('document.getAnimations().length === 0');
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((n) => `${id}: ${n.html} ${n.failureSummary}`)),
  ).toEqual([]);
}

async function expectClean({ page, form, links }: App) {
  await expect(button(page, 'Close')).toBeVisible();
  await expect(form.locator('[aria-invalid=true]')).toHaveCount(0);
  await expect(links).toHaveCount(0);
}

async function openEmpty(app: App) {
  await button(app.page, 'Add a member').click();
  await expectClean(app);
  for (const text of [app.phone, app.start, app.city]) await expect(text).toHaveValue('');
  await expect(app.terms).not.toBeChecked();
}

async function expectClosed({ form }: App) {
  await expect(form).toHaveCount(0);
}

async function submitEmpty(app: App) {
  const { page, controls, links } = app;
  await openEmpty(app);
  await expectAccessible(app);
  await button(page, 'Save').click();
  await expect(app.plan).toBeFocused();
  await expect(links).toHaveText(Object.keys(controls).map((label) => new RegExp(`^${label}: `)));
  await expectAccessible(app);

  for (const [label, control] of Object.entries(controls).reverse()) {
    const link = links.filter({ hasText: `${label}: ` });
    const message = (await link.innerText()).slice(`${label}: `.length);
    await link.click();
    await expect(control).toBeFocused();
    await expect(control).toHaveAttribute('aria-invalid', 'true');
    await expect(control).toHaveAccessibleDescription(message);
    await expect(control.and(page.locator('[required], [aria-required=true]'))).toHaveCount(1);
  }

  // Each error goes as it is fixed, and the next submit stops at the first that is left.
  await app.plan.click();
  await option(page, 'Free').click();
  await app.terms.click();
  await expect(links).toHaveCount(Object.keys(controls).length - 2);
  await expect(app.plan).toHaveAccessibleDescription('');
  await button(page, 'Save').click();
  await expect(app.phone).toBeFocused();
  await button(page, 'Discard').click();
  await expectClosed(app);
  await expect(page.getByLabel('Saved')).toBeEmpty();
}

/** A wrong choice shows its error when the field is left, which going into its portal is not. */
async function leaveSelect(app: App) {
  const { page, plan, list, press } = app;
  await openEmpty(app);
  await plan.click();
  await option(page, 'Trial').click();
  await expect(plan).toBeFocused();
  await plan.click();
  await expect(list.locator(':focus')).toHaveCount(1);
  // Longer than a field waits for focus to come back.
  await page.waitForTimeout(300);
  await press('Escape');
  await expect(plan).toBeFocused();
  await expect(plan).toHaveAccessibleDescription('');
  await press('Tab');
  await expect(app.phone).toBeFocused();
  await expect(plan).toHaveAccessibleDescription('Trials have ended');
  await press('Escape');
  await expectClosed(app);
}

async function escapeTwice(app: App, popup: Locator, open: () => Promise<void>) {
  await openEmpty(app);
  await app.phone.pressSequentially('202555');
  await app.start.pressSequentially('03012027');
  await open();
  await expect(popup).toBeVisible();
  await app.press('Escape');
  await expect(popup).toBeHidden();
  await expect(app.form.locator(':focus')).toHaveCount(1);
  // A dialog that has begun to close is still there, so wait for any fade to end.
  await app.page.waitForFunction('document.getAnimations().length === 0');
  await expect(app.phone).toHaveValue('(202) 555');
  await expect(app.start).toHaveValue('03/01/2027');
  await app.press('Escape');
  await expectClosed(app);
}

async function escapeEachPopup(app: App) {
  const { page, list, role } = app;
  await escapeTwice(app, app.calendar, () => button(page, 'Choose a date').click());
  await escapeTwice(app, list, () => app.city.pressSequentially('li'));
  await escapeTwice(app, list, () => app.plan.click());
  if (role) await escapeTwice(app, list, () => role.click());
}

async function addByMouse(app: App) {
  const { page, list, role } = app;
  await openEmpty(app);
  await app.plan.click();
  await option(page, 'Pro').click();
  await expect(list).toBeHidden();
  await app.phone.pressSequentially('2025550143');
  await app.start.pressSequentially('03012027');
  await button(page, 'Choose a date').click();
  await expect(app.calendar).toBeVisible();
  await expectAccessible(app);
  await day(page, 'March 9, 2027').click();

  // A modal dialog locks scrolling outside itself.
  await page.locator('[data-part=options-button]').click();
  await option(page, 'Berlin').hover();
  await expect(option(page, 'Zagreb')).not.toBeInViewport();
  await page.mouse.wheel(0, 2000);
  await expect(option(page, 'Zagreb')).toBeInViewport();
  await option(page, 'Zagreb').click();

  if (role) {
    await role.click();
    await option(page, 'Editor').click();
  }
  await page.getByText('Accepts the terms').click();
  await button(page, 'Save').click();
  await expectClosed(app);
  await expectOutput(page, 'Saved', {
    plan: 'pro',
    phone: '2025550143',
    start: '2027-03-09',
    city: 29,
    ...(role && { role: 'Editor' }),
    terms: true,
  });
}

async function reopen(app: App) {
  await button(app.page, 'Edit the member').click();
  await expect(app.plan).toHaveText('Pro');
  await expect(app.phone).toHaveValue('(202) 555-0143');
  await expect(app.start).toHaveValue('03/09/2027');
  await expect(app.city).toHaveValue('Zagreb');
  if (app.role) await expect(app.role).toHaveValue('Editor');
  await expect(app.terms).toBeChecked();
  await expectClean(app);
}

async function editByKeyboard(app: App) {
  const { page, press, role } = app;
  await reopen(app);
  await app.plan.press('Enter');
  await expect(option(page, 'Pro')).toBeFocused();
  await press('ArrowDown');
  await expect(option(page, 'Team')).toBeFocused();
  await press('Enter');
  await expect(app.plan).toBeFocused();
  await expect(button(page, 'Discard')).toBeVisible();
  await press('Tab', 'End', 'Backspace', '4', 'Tab', 'Tab', 'Enter');
  await expect(day(page, 'March 9, 2027')).toBeFocused();
  await press('ArrowDown', 'ArrowRight', 'Enter');
  await expect(app.start).toHaveValue('03/17/2027');

  await app.city.press('ControlOrMeta+a');
  await page.keyboard.type('reykjavi');
  await expect(page.getByRole('option')).toHaveText(['Reykjavík']);
  await press('ArrowDown', 'Enter');
  await expect(app.city).toHaveValue('Reykjavík');
  if (role) {
    await press('Tab');
    await page.keyboard.type('vie');
    await press('ArrowDown', 'Enter');
  }

  // Unticked, the box alone stops the submit.
  await press('Tab', 'Space');
  await app.phone.press('Enter');
  await expect(app.terms).toBeFocused();
  await press('Space');
  await app.phone.press('Enter');
  await expectClosed(app);
  await expectOutput(page, 'Saved', {
    plan: 'team',
    phone: '2025550144',
    start: '2027-03-17',
    city: 19,
    ...(role && { role: 'Viewer' }),
    terms: true,
  });
}

async function translate(page: Page) {
  const path = fromRoot('tests/support/translate.ts');
  const { code } = await transformWithOxc(readFileSync(path, 'utf8'), path);
  await page.addScriptTag({ type: 'module', content: `${code}\ntranslatePage();` });
  await expect(page.locator('h1 > font')).toBeVisible();
}

/** Builds a kit's app, and uses its form as it is and then translated. */
export async function testMemberApp(project: Project, browser: Browser, kit: Kit) {
  const folder = createViteApp(project, kit.scenario, [join(import.meta.dirname, 'items.ts')]);
  await testViteApp(folder, browser, async (page) => {
    const app = openPage(page, kit);
    await page.addInitScript(axe.source);
    for (const isTranslated of [false, true]) {
      await page.emulateMedia({ colorScheme: isTranslated ? 'dark' : 'light' });
      await page.goto('/');
      if (isTranslated) await translate(page);
      await submitEmpty(app);
      await leaveSelect(app);
      await addByMouse(app);
      await editByKeyboard(app);
      // These open the form empty again after a record.
      await escapeEachPopup(app);
    }
  });
}
