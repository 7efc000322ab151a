import { CustomTextField } from '@fieldwright/react';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  compose,
  createForm,
  insert,
  keys,
  mount,
  pause,
} from '../../../../tests/support/browser.tsx';
import { translatePage } from '../../../../tests/support/translate.ts';

vi.setConfig({ testTimeout: 40_000 });

const SLOW = { timeout: 10_000 };

const CITIES = Array.from({ length: 90 }, (_item, index) => `City ${index}`);

const rows = () => [...document.querySelectorAll('[data-part=item]')];

const rowTexts = () => rows().map((row) => row.textContent);

const fontSizes = (elements) => [...elements].map((each) => getComputedStyle(each).fontSize);

const pressImeKey = (key, mark) =>
  document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...mark }),
  );

describe.each(['combobox', 'dialog'])('a search picker as a %s', (presentation) => {
  const mountPicker = (viewModel) =>
    mount(<SearchPicker viewModel={{ label: 'City', presentation, ...viewModel }} />);

  it.each([
    ['names', undefined],
    ['rows of its own', (name) => [name.slice(0, 5), name.slice(5)]],
  ])('shows no stale text on a translated page, with %s', async (_rows, renderItem) => {
    onTestFinished(translatePage());
    let answer;
    const loadItems = (query) =>
      new Promise((resolve, reject) => {
        const found = CITIES.filter((name) => name.includes(query));
        answer = () => (query === '7!' ? reject(new Error('Down')) : resolve(found));
      });
    const { input, part } = mountPicker({ loadItems, renderItem, searchDebounceMs: 0 });
    const status = () => part('status').textContent;
    const search = async (text, expected) => {
      await keys(text);
      await expect.poll(status).toBe('Loading...');
      answer();
      await expect.poll(status).toBe(expected);
    };
    await userEvent.click(input);
    await search('{Shift}', '');
    await expect.poll(() => rowTexts()[0]).toBe('City 0');
    part('list').scrollTo({ top: 5000 });
    await expect
      .poll(() => (part('list').scrollTo({ top: 5000 }), rowTexts()), SLOW)
      .toContain('City 89');
    expect(rowTexts()).toEqual(rows().map((row) => row.dataset.key));
    await search('7!', 'This could not be loaded');
    await search('{Backspace}x', 'No results');
    await search('{Backspace}7', '');
    await expect.poll(rowTexts).toEqual(['City 77']);
    await page.getByRole('option').click();
    expect(input.value).toBe('City 77');
    await userEvent.click(part('clear'));
    expect(input.value).toBe('');
  });

  it.each([{ isComposing: true }, { keyCode: 229 }])(
    'leaves Enter and Escape to an IME that marks them with %o',
    async (mark) => {
      const onValueChange = vi.fn();
      const { Form, posts } = createForm();
      const { input } = mount(
        <Form>
          <SearchPicker
            viewModel={{ items: ['山', '山形'], presentation }}
            onValueChange={onValueChange}
          />
        </Form>,
      );
      await userEvent.click(input);
      await compose('やま');
      await insert('山');
      await keys('{ArrowDown}');
      for (const key of ['Enter', 'Escape']) pressImeKey(key, mark);
      await pause();
      expect([document.activeElement.value, rowTexts(), onValueChange.mock.calls, posts]).toEqual([
        '山',
        ['山', '山形'],
        [],
        [],
      ]);
    },
  );

  it("works in a user's browser test, which has no `process`", async () => {
    const { process } = globalThis;
    delete globalThis.process;
    onTestFinished(() => void Object.assign(globalThis, { process }));
    const { input } = mountPicker({ items: Array.from({ length: 300 }, (_item, index) => index) });
    await userEvent.click(input);
    await page.getByRole('option', { name: '99', exact: true }).click();
    expect(input.value).toBe('99');
  });

  it('has text that iOS does not zoom in on', async () => {
    const { container, input } = mountPicker({ items: CITIES });
    container.style.fontSize = '12px';
    await userEvent.click(input);
    expect(new Set(fontSizes(container.querySelectorAll('input')))).toEqual(new Set(['16px']));
  });
});

it('a calendar shows no stale text on a translated page', async () => {
  onTestFinished(translatePage());
  const { part, input, container } = mount(<DateField defaultValue="2027-03-09" />);
  await userEvent.click(part('calendar-button'));
  await expect.poll(() => part('next'), SLOW).not.toBeNull();
  await userEvent.click(part('next'));
  const days = container.querySelectorAll('[data-part=day]:not([data-outside-month])');
  expect([...days].map((day) => Number(day.textContent))).toEqual(
    Array.from({ length: 30 }, (_day, index) => index + 1),
  );
  expect(container.querySelector('h2').textContent).toContain('April 2027');
  await page.getByRole('button', { name: /April 2, 2027/ }).click();
  expect(input.value).toBe('04/02/2027');
});

it("an error's popover follows its error on a translated page", async () => {
  onTestFinished(translatePage());
  const draw = (error) => <CustomTextField error={error} viewModel={{ errorDisplay: 'button' }} />;
  const { part, render } = mount(draw('Too short'));
  await userEvent.click(part('error-button'));
  render(draw('Too long'));
  expect(part('error-popover').textContent).toBe('Too long');
  await keys('{Escape}');
  expect(part('error-popover').textContent).toBe('');
});

it("a calendar's selects have text that iOS does not zoom in on", async () => {
  const { part, container } = mount(<DateField />);
  container.style.fontSize = '12px';
  await userEvent.click(part('calendar-button'));
  await expect
    .poll(() => fontSizes(container.querySelectorAll('select')), SLOW)
    .toEqual(['16px', '16px']);
});
