import { DetectedText } from '@fieldwright/react/detect';
import { expect, it } from 'vitest';
import { mount } from '../../../../tests/support/browser.tsx';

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
