import { TextArea, useFind } from '@fieldwright/react';
import { expect, it, onTestFinished } from 'vitest';
import { keys, mount } from '../../../../tests/support/browser.tsx';
import { mountWith } from '../../../../tests/support/text-tool.tsx';
import { translatePage } from '../../../../tests/support/translate.ts';

it("keeps a browser's translation of its placeholder, until the placeholder changes", async () => {
  const area = (placeholder) => <TextArea viewModel={{ placeholder, limit: 20 }} />;
  const { input, render } = mount(area('Your note'));
  input.placeholder = 'Ihre Notiz';
  input.focus();
  await keys('a{Backspace}');
  render(area('Your note'));
  expect(input.placeholder).toBe('Ihre Notiz');
  render(area('Your reply'));
  expect(input.placeholder).toBe('Your reply');
});

it.each(['overlay', 'floating'])(
  'shows a new %s placeholder on a translated page',
  async (mode) => {
    const area = (placeholder) => <TextArea viewModel={{ label: 'Note', placeholder, mode }} />;
    const { input, part, render } = mount(area('First'));
    onTestFinished(translatePage());
    input.focus();
    await keys('a{Backspace}');
    render(area('Second'));
    await expect.poll(() => part('placeholder').querySelector('font')?.textContent).toBe('Second');
    render(area(<b>Third</b>));
    expect([part('placeholder').textContent, part('placeholder').hidden]).toEqual(['Third', false]);
  },
);

it('leaves the copy under its highlights untranslated, as the text is', async () => {
  const { tool, find } = mountWith(useFind, 'one two one', {}, { query: 'one' });
  tool().next();
  await expect.poll(() => find('mark')).not.toBeNull();
  onTestFinished(translatePage());
  expect(find('mark').parentElement.querySelector('font')).toBeNull();
});
