import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright';
import { button, expect, expectOutput, input } from '../support/browser.ts';
import { exec } from '../support/commands.ts';
import { toGitNames, type Project } from '../support/project.ts';
import { createViteApp, testViteApp } from '../support/vite-app.ts';
import { listEntries } from './list.ts';

/** A module that imports every entry, and keeps all their exports in the bundle. */
function importAll(specifiers: string[]) {
  const lines = specifiers.map((specifier, index) => {
    if (specifier.endsWith('.css')) return `import '${specifier}';`;
    if (specifier.endsWith('.json')) return `import '${specifier}' with { type: 'json' };`;
    return `import * as entry${index} from '${specifier}'; entries['${specifier}'] = entry${index};`;
  });
  return ['export const entries: Record<string, object> = {};', ...lines].join('\n');
}

const namesInBrowser = (page: Page) =>
  page.evaluate(() =>
    Object.fromEntries(
      Object.entries<object>(Reflect.get(window, 'entries')).map(([specifier, entry]) => [
        specifier,
        Object.keys(entry).sort(),
      ]),
    ),
  );

async function useEachPeer(page: Page) {
  await input(page, 'Phone').focus();
  await page.locator('[data-focus-state=active]').waitFor();
  await page.keyboard.type('02079460123');
  await button(page, 'Choose a date').click();
  await page.getByRole('button', { name: /December 24, 2017/ }).click();
  await page.getByRole('combobox', { name: 'City' }).pressSequentially('os');
  await page.getByRole('option', { name: 'Oslo' }).click();
  await page.getByRole('textbox', { name: 'Notes' }).click();
  await page.keyboard.press('ControlOrMeta+b');
  await page.keyboard.type('Hi');
  await button(page, 'Send').click();
  await expectOutput(page, 'Sent', {
    phone: '+442079460123',
    date: '2017-12-24',
    city: 'Oslo',
    notes: [{ text: 'Hi', bold: true }],
  });

  await input(page, 'Greeting').fill('helo');
  await button(page, 'Check').click();
  await expectOutput(page, 'Suggestions', ['hello']);

  await expect(page.getByRole('link')).toHaveText(['example.org', '(202) 555-0143']);

  await input(page, 'Ort').fill('a');
  await input(page, 'Ort').clear();
  await expect(input(page, 'Ort')).toHaveAccessibleDescription('Füllen Sie dieses Feld aus');
  await expect(page.locator('[data-part=box]').first()).toHaveCSS('display', 'flex');
}

/** The flag stands for a Node before 20.19, whose `require` can't load an ES module. */
async function requireEach(app: string, specifiers: string[], names: object) {
  const run = async (...flags: string[]) =>
    JSON.parse(await exec('node', [...flags, 'require-all.cjs', ...specifiers], app));
  assert.deepEqual(await run('--no-experimental-require-module'), { names, isOneCopy: false });
  assert.deepEqual(await run(), { names, isOneCopy: true });
}

/** Every entry in `exports` type-checks, imports and is required in plain Node, and runs in a bundle. */
export async function entries(project: Project, browser: Browser) {
  const inTarballs = ['packages/core', 'packages/react'].flatMap(listEntries);
  const specifiers = project.from === 'git' ? listEntries('') : inTarballs;
  if (project.from === 'git') {
    const missing = inTarballs
      .filter((specifier) => !/\/(internal|package\.json)$/.test(specifier))
      .filter((specifier) => !specifiers.includes(toGitNames(specifier)));
    assert.deepEqual(missing, [], 'The git URL lacks entries that the tarballs have.');
  }

  const app = createViteApp(project, import.meta.dirname);
  writeFileSync(join(app, 'entries.ts'), importAll(specifiers));
  const namesInNode = JSON.parse(await exec('node', ['import-all.js', ...specifiers], app));
  for (const [specifier, names] of Object.entries(namesInNode))
    assert.notDeepEqual(names, [], `${specifier} exports nothing.`);
  await requireEach(app, specifiers, namesInNode);

  await testViteApp(app, browser, async (page) => {
    await page.goto('/');
    assert.deepEqual(await namesInBrowser(page), namesInNode);
    await useEachPeer(page);
  });
}
