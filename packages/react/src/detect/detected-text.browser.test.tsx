import { DetectedText } from '@fieldwright/react/detect';
import { expect, it, onTestFinished } from 'vitest';
import { mount } from '../../../../tests/support/browser.tsx';
import { translatePage } from '../../../../tests/support/translate.ts';

it('makes only safe links of a text, and changes none of it', () => {
  const text =
    '<b>Hi</b> example.org kim@example.org (202) 555-0143 javascript:alert(1)\n2027-03-01 at 5 Main St';
  const getHref = ({ type }) =>
    ({ date: 'javascript:void 0', address: 'https://maps.example/' })[type];
  const { container, find } = mount(<DetectedText text={text} getHref={getHref} />);
  expect([...container.querySelectorAll('a')].map(({ href }) => href)).toEqual([
    'https://example.org/',
    'mailto:kim@example.org',
    'tel:+12025550143',
    'https://maps.example/',
  ]);
  expect([container.textContent, find('b'), find('time').dateTime]).toEqual([
    text,
    null,
    '2027-03-01',
  ]);
});

it('shows one text after another on a translated page', async () => {
  const { container, render } = mount(<DetectedText text="See example.org today" />);
  onTestFinished(translatePage());
  for (const text of ['See example.org now', 'Or example.net, kim@example.org', 'No links', '']) {
    render(<DetectedText text={text} />);
    await expect.poll(() => container.textContent).toBe(text);
  }
});

it('keeps an address from being translated, so that it shows where it leads', () => {
  const text = 'Mail kim@example.org by March 9, 2028 or see example.org';
  const { container } = mount(<DetectedText text={text} />);
  onTestFinished(translatePage());
  const untranslated = [...container.querySelectorAll('[data-detected]:not(:has(font))')];
  expect(untranslated.map((each) => each.textContent)).toEqual(['kim@example.org', 'example.org']);
});
