import { createValidated, choices } from '@fieldwright/core';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  compose,
  copy,
  insert,
  keys,
  listenTo,
  mount,
  violationsIn,
} from '../../../../tests/support/browser.tsx';
import { CITIES, errorText, mountTags, rows, tags } from '../../../../tests/support/tags.tsx';
import { de } from '../../../core/src/locales/de.ts';
import { FieldwrightProvider } from '../index.ts';
import { SearchPicker } from '../pickers.ts';

const focused = () =>
  document.activeElement.role ?? document.activeElement.getAttribute('aria-label');
const ALL = { initialValue: [1, 2, 3] };

describe('keys', () => {
  it('adds with Return while there is text, and submits when there is none', async () => {
    const { input, posts } = await mountTags({ allowCustom: true });
    await keys('  my  town {Enter}sao paulo{Enter}');
    await expect.poll(tags).toEqual(['my town', 'São Paulo']);
    expect([input.value, posts, rows()]).toEqual(['', [], []]);
    await keys('{Enter}');
    await expect.poll(() => posts).toEqual([['3', 'my town']]);
  });

  it('sends nothing when Return is held', async () => {
    const { posts } = await mountTags({ allowCustom: true });
    await keys('one{Enter>4/}');
    expect([tags(), posts]).toEqual([['one'], []]);
  });

  it('takes the only row that a search finds, and keeps a text that finds several', async () => {
    const { input } = await mountTags();
    await keys('lis{Enter}o{Enter}');
    await expect.poll(errorText).toBe('Choose one of the options');
    expect([tags(), input.value]).toEqual([['Lisbon'], 'o']);
  });

  it('ends an entry at a comma, unless a name goes on', async () => {
    const { input } = await mountTags({ allowCustom: true });
    await keys('a,b,,Washington, D.C.,');
    expect([tags(), input.value]).toEqual([['a', 'b', 'Washington, D.C.'], '']);
  });

  it.each([
    [{ max: 2 }, 'red,green,blue,pink', 'blue,pink'],
    [{ max: 2 }, 'red,green,blue、pink,tan,x', 'blue, pink, tan,x'],
    [{ maxLength: 5 }, 'red,green,purple,pink', 'purple,pink'],
  ])('keeps the comma of an entry that is refused under %j', async (options, typed, left) => {
    const { input } = await mountTags({ allowCustom: true, ...options });
    for (const character of typed) await insert(character);
    expect([tags(), input.value]).toEqual([['red', 'green'], left]);
  });

  it.each(['{ControlOrMeta>}v{/ControlOrMeta}', '{Shift>}{Insert}{/Shift}'])(
    'takes a paste while a tag has focus: %s',
    async (shortcut) => {
      await copy('c, d');
      await mountTags({ allowCustom: true });
      await keys(`a,b,{Backspace}${shortcut}`);
      await expect.poll(tags).toEqual(['a', 'b', 'c', 'd']);
    },
  );

  it('adds nothing twice, whatever its case', async () => {
    const { input } = await mountTags({ allowCustom: true, initialValue: ['Mine', 2] });
    await keys('mine{Enter}OSLO{Enter}');
    expect([tags(), input.value, errorText()]).toEqual([['Oslo', 'Mine'], '', '']);
  });

  it('keeps a browsed list open for the next choice, and Tab takes none back', async () => {
    await mountTags();
    await keys('{ArrowDown}');
    await expect.poll(rows).toHaveLength(CITIES.length);
    await keys('{Enter}{ArrowDown}{Enter}{ArrowDown}{Enter}{ArrowUp}{Enter}{ArrowDown}{Tab}');
    await expect.poll(rows).toEqual([]);
    expect(tags()).toEqual(['Lisbon', 'São Paulo']);
  });

  it('goes to the last tag with Backspace, and removes backwards from there', async () => {
    await mountTags(ALL);
    await keys('ab{Backspace>6/}');
    expect(focused()).toBe('combobox');
    await keys('{Backspace}');
    expect([focused(), tags().length]).toEqual(['Remove São Paulo', 3]);
    await keys('{Backspace>3/}');
    expect([focused(), tags()]).toEqual(['Remove Oslo', ['Lisbon', 'Oslo']]);
    await keys('{Backspace}{Backspace}');
    expect([focused(), tags()]).toEqual(['combobox', []]);
  });

  it.each([
    ['ltr', '{ArrowLeft}', '{ArrowRight}'],
    ['rtl', '{ArrowRight}', '{ArrowLeft}'],
  ])('walks the tags with the arrows (%s)', async (dir, back, on) => {
    const { container, input } = await mountTags(ALL);
    container.dir = dir;
    await keys(back + back + '{Delete}');
    expect([focused(), tags()]).toEqual(['Remove São Paulo', ['Lisbon', 'São Paulo']]);
    await keys('{Home}' + back);
    expect(focused()).toBe('Remove Lisbon');
    await keys(on + on);
    expect(focused()).toBe('combobox');
    await keys(back + '{Enter}');
    expect([focused(), tags()]).toEqual(['combobox', ['Lisbon']]);
    await keys(back + 'x');
    expect(input.value).toBe('x');
  });

  it('leaves Return and commas to an IME until it has done', async () => {
    const { input } = await mountTags({ allowCustom: true });
    await compose('とうきょう、');
    input.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }),
    );
    expect(tags()).toEqual([]);
    await insert('東京');
    expect([tags(), input.value]).toEqual([[], '東京']);
    await compose('、');
    await insert('、');
    await expect.poll(tags).toEqual(['東京']);
    expect(input.value).toBe('');
  });
});

describe.each(['combobox', 'dialog'])('as a %s', (presentation) => {
  it('adds what it can of a pasted list, and keeps the rest', async () => {
    const paste = await copy('oslo, Atlantis,\r\nWashington, D.C.\n\nMu\tLisbon');
    const { input } = await mountTags({ presentation });
    await paste();
    await expect.poll(tags).toEqual(['Oslo', 'Washington, D.C.', 'Lisbon']);
    expect([input.value, errorText()]).toEqual(['Atlantis, Mu', 'Choose one of the options']);
  });

  it('offers a row that adds the text, and takes Return for it too', async () => {
    await mountTags({ presentation, allowCustom: true });
    await keys('Os');
    await expect.poll(rows).toEqual(['Oslo', 'Add “Os”']);
    await page.getByRole('option', { name: 'Add “Os”' }).click();
    await expect.poll(rows).toEqual([]);
    await keys('Li');
    await expect.poll(rows).toEqual(['Lisbon', 'Add “Li”']);
    await keys('{Enter}');
    await expect.poll(tags).toEqual(['Os', 'Li']);
  });

  it('at its max, says so and lets rows only be taken out', async () => {
    const { input, part } = await mountTags({ presentation, max: 2, initialValue: [1] });
    await userEvent.click(input);
    await page.getByRole('option', { name: 'Oslo' }).click();
    await expect
      .element(page.getByRole('option', { name: 'São Paulo' }))
      .toHaveAttribute('aria-disabled', 'true');
    expect(part('status').textContent).toBe('No more can be added. Remove one first');
    await page.getByRole('option', { name: 'Lisbon' }).click();
    await page.getByRole('option', { name: 'São Paulo' }).click();
    await expect.poll(tags).toEqual(['Oslo', 'São Paulo']);
  });
});

describe('text that is left', () => {
  it.each([{}, { noValidate: true }])('stops a submit, and is not sent (%j)', async (formProps) => {
    const { input, posts, send } = await mountTags(
      { allowCustom: true, initialValue: [1] },
      {},
      formProps,
    );
    await keys('half');
    await send();
    await expect.poll(errorText).toBe('Press Enter to add this text, or delete it');
    expect([input.value, tags(), posts]).toEqual(['half', ['Lisbon'], []]);
    input.focus();
    await keys('{Enter}');
    await send();
    await expect.poll(() => posts).toEqual([['1', 'half']]);
  });

  it("is added if it is an item's name, by leaving or by a submit", async () => {
    const { input, posts } = await mountTags();
    await keys('oslo{Tab}');
    await expect.poll(tags).toEqual(['Oslo']);
    input.focus();
    await keys('lisbon');
    input.form.requestSubmit();
    await expect.poll(() => posts).toEqual([['1', '2']]);
  });

  it('waits for room when there is none', async () => {
    const paste = await copy('a,b,c');
    const { input } = await mountTags({ allowCustom: true, max: 2 });
    await paste();
    await expect.poll(errorText).toBe('No more can be added. Remove one first');
    await page.getByRole('button', { name: 'Remove a' }).click();
    expect([input.value, errorText()]).toEqual(['c', '']);
    await keys('{Enter}');
    expect(tags()).toEqual(['b', 'c']);
  });

  it('stays whole when it is too long', async () => {
    const { input } = await mountTags({ allowCustom: true, maxLength: 3 });
    await keys('long{Enter}');
    await expect.poll(errorText).toMatch(/3 characters/);
    expect([input.value, tags()]).toEqual(['long', []]);
  });

  it('goes with a reset', async () => {
    const { input } = await mountTags({ initialValue: [1] });
    await keys('oslo{Enter}zzz{Enter}');
    await page.getByRole('button', { name: 'Reset' }).click();
    await expect.poll(() => [tags(), input.value, errorText()]).toEqual([['Lisbon'], '', '']);
  });
});

describe('to a screen reader', () => {
  it('says what is chosen, added and removed, even while the list is open', async () => {
    const { input, container } = await mountTags({ initialValue: [1] });
    const region = document.querySelector('[data-fieldwright=announcer]');
    const spoken = listenTo(region);
    await expect.element(input).toHaveAccessibleDescription('Chosen: Lisbon');
    expect(await violationsIn(container)).toEqual([]);
    await keys('lisbon{Enter}');
    await expect.poll(() => spoken).toEqual(['Already chosen: Lisbon']);
    await page.getByRole('button', { name: 'Remove Lisbon' }).click();
    await expect.poll(() => spoken.at(-1)).toBe('Removed: Lisbon');
    await userEvent.click(input);
    await page.getByRole('option', { name: 'Oslo' }).click();
    await expect.poll(() => spoken.at(-1)).toBe('Added: Oslo');
    expect(region.closest('[aria-hidden=true],[inert]')).toBeNull();
  });

  it('speaks the language of the page', async () => {
    mount(
      <FieldwrightProvider {...de}>
        <SearchPicker viewModel={{ multiple: true, initialValue: ['a'] }} />
      </FieldwrightProvider>,
    );
    await expect.element(page.getByRole('button', { name: 'a entfernen' })).toBeVisible();
  });

  it('keeps a sensitive tag out of every attribute', async () => {
    const { container } = await mountTags({ allowCustom: true, sensitive: true });
    await keys('hush{Enter}');
    await expect.element(page.getByRole('button', { name: 'Remove hush' })).toBeVisible();
    expect(container.innerHTML).not.toMatch(/="[^"]*hush/);
  });
});

it('follows a value, and reports ids and items', async () => {
  const onSelectionChange = vi.fn();
  let setIds;
  function Parent() {
    const [ids, set] = useState([2]);
    setIds = set;
    const viewModel = { items: CITIES, multiple: true };
    return (
      <>
        <SearchPicker
          viewModel={viewModel}
          value={ids}
          onValueChange={set}
          onSelectionChange={onSelectionChange}
        />
        <p>{JSON.stringify(ids)}</p>
      </>
    );
  }
  const { input, find } = mount(<Parent />);
  input.focus();
  await keys('lisbon{Enter}{Backspace}');
  expect([find('p').textContent, tags()]).toEqual(['[1,2]', ['Oslo', 'Lisbon']]);
  expect(onSelectionChange.mock.calls).toEqual([[[CITIES[1], CITIES[0]]]]);
  setIds([3]);
  await expect.poll(() => [tags(), focused()]).toEqual([['São Paulo'], 'combobox']);
});

it.each([
  [{}, ['b']],
  [{ allowCustom: true }, ['a', 'b']],
])('with %j, keeps %j when an item is withdrawn', async (options, kept) => {
  const field = createValidated(choices({ ...options, initialValue: ['a', 'b'] }));
  const view = mount(<SearchPicker field={field} viewModel={{ items: ['a', 'b'] }} />);
  view.render(<SearchPicker field={field} viewModel={{ items: ['b', 'c'] }} />);
  await expect.poll(tags).toEqual(kept);
  expect(field.getSnapshot().value).toEqual(kept);
});

it.each([
  [ALL, { readOnly: true }, 0],
  [ALL, { disabled: true }, 0],
  [{ ...ALL, isDisabled: ({ id }) => id === 1 }, {}, 2],
])('has no button for a tag that must stay, and posts it (%#)', async (viewModel, props, count) => {
  const { container, send, posts } = await mountTags(viewModel, props);
  expect(container.querySelectorAll('[data-part=tag-remove]')).toHaveLength(count);
  await send();
  await expect.poll(() => posts).toEqual([['1', '2', '3']]);
});

it('wraps within a narrow box, with targets of 24 px, and keeps its list below', async () => {
  const { container, part, input } = await mountTags({
    allowCustom: true,
    initialValue: ['x'.repeat(90)],
  });
  container.style.width = '240px';
  await userEvent.click(input);
  for (const name of ['Lisbon', 'Oslo', 'São Paulo'])
    await page.getByRole('option', { name }).click();
  const box = () => part('box').getBoundingClientRect();
  await expect
    .poll(() => part('popover').getBoundingClientRect().top)
    .toBeGreaterThan(box().bottom);
  for (const button of container.querySelectorAll('[data-part=tag-remove]')) {
    const { width, height, right } = button.getBoundingClientRect();
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
    expect(right).toBeLessThan(box().right);
  }
});
