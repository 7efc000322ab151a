import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright';
import { button, expect, expectOutput, input } from '../support/browser.ts';
import { OPTIONAL_PEERS, type Project } from '../support/project.ts';
import { createViteApp, testViteApp } from '../support/vite-app.ts';

const CONFIG = join(import.meta.dirname, 'vite.config.js');

async function order(page: Page) {
  await expectOutput(page, 'Summary', { isValid: false, isDirty: false, prices: [''] });
  await button(page, 'Order').click();
  await expect(input(page, 'Name')).toHaveAttribute('aria-invalid', 'true');
  await page.keyboard.type('Ana');
  await input(page, 'Price 1').pressSequentially('1047.25');
  await expectOutput(page, 'Summary', { isValid: true, isDirty: true, prices: ['1047.25'] });

  await button(page, 'Add').click();
  await expect(button(page, 'Add')).toBeDisabled();
  await input(page, 'Price 2').pressSequentially('3.50');
  await button(page, 'Swap').click();
  await expect(input(page, 'Price 2')).toHaveValue(/1,047\.25/);
  await button(page, 'Order').click();
  const first = { name: 'Ana', prices: ['3.50', '1047.25'] };
  await expectOutput(page, 'Sent', [first]);

  await button(page, 'Remove').click();
  await expect(button(page, 'Add')).toBeEnabled();
  await button(page, 'Order').click();
  await expectOutput(page, 'Sent', [first, { name: 'Ana', prices: ['1047.25'] }]);

  await button(page, 'Reset').click();
  await expect(input(page, 'Name')).toHaveValue('');
  await expectOutput(page, 'Summary', { isValid: false, isDirty: false, prices: [''] });
}

async function enterVoucher(page: Page) {
  await input(page, 'Code').pressSequentially('ab');
  await input(page, 'Code again').pressSequentially('abc');
  await expect(input(page, 'Code again')).toHaveAccessibleDescription('The codes differ');
  await expectOutput(page, 'Voucher', ['AB', false]);

  // The second field's rule changes, and its text does not.
  await input(page, 'Code').fill('abc');
  await expectOutput(page, 'Voucher', ['ABC', true]);
  await expect(input(page, 'Code again')).toHaveAccessibleDescription('');
}

/** Vite with React Compiler, and with none of the optional peers. */
export async function compiler(project: Project, browser: Browser) {
  const isInstalled = (name: string) => existsSync(join(project.root, 'node_modules', name));
  assert.deepEqual(['react', ...OPTIONAL_PEERS].filter(isInstalled), ['react']);

  const app = createViteApp(project, import.meta.dirname);
  const steps = async (page: Page) => {
    await page.goto('/');
    await order(page);
    await enterVoucher(page);
  };
  await testViteApp(app, browser, steps, {
    viteArgs: ['--config', CONFIG, '--configLoader', 'native'],
  });
  const compiled = JSON.parse(readFileSync(join(app, 'compiled.json'), 'utf8'));
  assert.deepEqual(compiled, ['Prices', 'Summary', 'Voucher', 'Order']);
}
