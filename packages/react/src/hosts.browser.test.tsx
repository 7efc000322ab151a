import { StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { expect, it, vi } from 'vitest';
import { addToPage, mount, pause } from '../../../tests/support/browser.tsx';
import { exerciseProbe } from '../../../tests/support/exercise-probe.ts';
import { Probe } from '../../../tests/support/probe.tsx';

const inPortal = (element, target) => {
  mount(createPortal(element, target));
  return target;
};
const shadowRoot = () => addToPage().attachShadow({ mode: 'open' });
const frameBody = () => addToPage('div', addToPage('iframe').contentDocument.body);

it.each([
  ['StrictMode', (element) => mount(<StrictMode>{element}</StrictMode>).container],
  ['a portal', (element) => inPortal(element, addToPage())],
  ['a shadow root', (element) => mount(element, shadowRoot()).container],
  ['a portal into a shadow root', (element) => inPortal(element, shadowRoot())],
  ['an iframe', (element) => mount(element, frameBody()).container],
  ['a portal into an iframe', (element) => inPortal(element, frameBody())],
])('behaves the same in %s', async (_host, host) => {
  const onPost = vi.fn();
  const root = host(<Probe onPost={onPost} />);
  await pause();
  await exerciseProbe(root, onPost);
  expect(onPost).toHaveBeenCalledOnce();
});
