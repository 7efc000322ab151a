// Chromium posts files from the disk to a Node server, with and without JavaScript.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { PIXEL } from '../support/files.ts';
import { startSite } from './site.tsx';

vi.setConfig({ testTimeout: 60_000, hookTimeout: 120_000 });

const EVERY_BYTE = Array.from({ length: 256 }, (_each, byte) => byte);
const pdf = (file, bytes) => ({ file, type: 'application/pdf', bytes });

const LABEL = pdf('label.pdf', EVERY_BYTE);
// What a text would have its line breaks changed in, and what looks like the end of a part.
const FRONT = pdf('façade صورة 😀.pdf', [...Buffer.from('a\nb\r\n--\r')]);
const BACK = pdf('back.pdf', EVERY_BYTE.toReversed());
const LARGE = pdf('large.pdf', Array(1001).fill(0));

const TEXTS = {
  title: 'Lamp',
  stock: '0',
  price: '1,019.90',
  'size.width': '3',
  'size.depth': '4',
  'delivery.grams': '1,200',
};

const VALUE = {
  title: 'Lamp',
  stock: 0,
  price: 101_990,
  tags: ['new', 'rare'],
  ages: [4, 9],
  size: { width: 3, depth: 4, area: 12 },
  delivery: { method: 'post', grams: 1200, label: LABEL },
  manual: '(undefined)',
  cover: { id: '1' },
  gallery: [{ id: '3' }, FRONT, BACK],
};

let folder, server, browser;
const pathOf = ({ file }) => join(folder, file);

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'fieldwright-'));
  await mkdir(join(folder, 'holiday'));
  for (const each of [LABEL, FRONT, BACK, LARGE])
    await writeFile(pathOf(each), Buffer.from(each.bytes));
  server = await startSite();
  browser = await chromium.launch(await chromiumOptions());
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  await rm(folder, { recursive: true });
});

async function open(hasScript, search = '') {
  const page = await browser.newPage({ javaScriptEnabled: hasScript });
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  const hydrated = () => hasScript && page.locator('form[novalidate]').waitFor();
  await page.goto(`http://127.0.0.1:${server.address().port}/${search}`);
  await hydrated();

  const input = (name) => page.getByLabel(name, { exact: true });
  const partOf = (name, part) =>
    page.locator('[data-fieldwright=file]', { has: input(name) }).locator(`[data-part=${part}]`);
  const press = (name) => page.getByRole('button', { name }).click();
  const choose = (name, ...files) => input(name).setInputFiles(files.map(pathOf));
  const remove = (id) =>
    hasScript ? press(`Remove “${id}.pdf”`) : page.locator(`[value="kept/${id}"]`).uncheck();

  async function fillIn() {
    for (const [name, text] of Object.entries(TEXTS)) await input(name).fill(text);
    for (const tag of ['rare', 'new']) await input(tag).check();
    await input('ages').selectOption('Children');
    await choose('delivery.label', LABEL);
    await choose('gallery', FRONT, BACK);
    await remove(2);
  }
  async function send() {
    await press('Send');
    return JSON.parse(await page.locator('pre').textContent());
  }
  return { page, hydrated, input, partOf, press, choose, remove, fillIn, send };
}

const expectTexts = (locator, texts) =>
  expect.poll(() => locator.allTextContents(), { timeout: 10_000 }).toEqual(texts);

/** What is done to the cover, and the value that it then has. */
const COVERS = [
  ['kept', () => {}, { id: '1' }],
  ['removed', (form) => form.remove(1), '(undefined)'],
  ['replaced', (form) => form.choose('cover', BACK), BACK],
];

describe.each(COVERS)('a form whose stored file is %s', (_name, edit, cover) => {
  it('gives onSubmit its value', async () => {
    const form = await open(true, '?handled');
    await form.fillIn();
    await edit(form);
    await form.press('Send');
    const submitted = await form.page.waitForFunction('window.submitted');
    expect(await submitted.jsonValue()).toEqual({ ...VALUE, cover });
  });

  it.each([true, false])('gives the server the same, with JavaScript %s', async (hasScript) => {
    const form = await open(hasScript);
    await form.fillIn();
    await edit(form);
    expect(await form.send()).toEqual({ ...VALUE, cover });
  });
});

it('posts the files of a step that has left the page', async () => {
  const form = await open(true);
  await form.fillIn();
  await form.press('Next step');
  await form.input('gallery').waitFor({ state: 'detached' });
  expect(await form.send()).toEqual(VALUE);
});

it.each([true, false])(
  'asks for files again after a rejection, with JavaScript %s',
  async (hasScript) => {
    const form = await open(hasScript);
    await form.fillIn();
    await form.input('title').fill('Taken');
    await form.press('Send');
    await form.page.getByText('In use').waitFor();
    await form.hydrated();
    const again = 'Files are not kept when a form comes back. Choose yours again';
    await expectTexts(form.page.locator('[data-part=warning]:not(:empty)'), [again, again]);
    await expectTexts(form.page.locator('[data-part=file-name]'), ['1.pdf', '3.pdf']);
    expect(await form.page.content()).not.toContain(BACK.file);

    await form.input('title').fill('Lamp');
    await form.choose('delivery.label', LABEL);
    await form.choose('gallery', FRONT, BACK);
    expect(await form.send()).toEqual(VALUE);
  },
);

it('has the server refuse a file that no script has', async () => {
  const form = await open(false);
  await form.fillIn();
  await form.choose('manual', LARGE);
  await form.press('Send');
  await expectTexts(form.partOf('manual', 'error'), [
    '“large.pdf” is too large. Choose a file of at most 1 kB',
  ]);
});

it('loses no file silently in a form that is not multipart', async () => {
  const form = await open(false);
  await form.fillIn();
  await form.choose('manual', BACK);
  await form.page.locator('form').evaluate((element) => element.removeAttribute('enctype'));
  await form.press('Send');
  await expectTexts(form.partOf('manual', 'error'), ['“back.pdf” was not sent. Choose it again']);
});

it("opens the browser's picker by the mouse and by a key, and takes its files", async () => {
  const { page, input, partOf } = await open(true);
  const ways = [
    [() => partOf('gallery', 'prompt').click({ force: true }), LABEL],
    [() => input('gallery').press('Space'), BACK],
  ];
  for (const [openPicker, file] of ways) {
    const [picker] = await Promise.all([page.waitForEvent('filechooser'), openPicker()]);
    await picker.setFiles(pathOf(file));
  }
  await expectTexts(partOf('gallery', 'file-name'), ['2.pdf', '3.pdf', 'label.pdf', 'back.pdf']);
});

it('takes the file of a real drop, and not its folder', async () => {
  const { page, input, partOf } = await open(true);
  await input('gallery').scrollIntoViewIfNeeded();
  const { x, y } = await input('gallery').boundingBox();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [join(folder, 'holiday'), pathOf(BACK)], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: x + 40, y: y + 20, data });
  await expectTexts(partOf('gallery', 'file-name'), ['2.pdf', '3.pdf', 'back.pdf']);
  await expectTexts(partOf('gallery', 'notice'), ['“holiday” is a folder. Choose the files in it']);
});

it('takes an image that is really pasted, in the field that has focus alone', async () => {
  const { page, input } = await open(true);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await input('title').fill('Lamp');
  await page.evaluate(async (base64) => {
    const image = await (await fetch(`data:image/png;base64,${base64}`)).blob();
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': image })]);
  }, PIXEL);
  await input('cover').press('ControlOrMeta+v');
  await expectTexts(page.locator('[data-part=file-name]'), ['image.png', '2.pdf', '3.pdf']);
});
