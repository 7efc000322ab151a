import { SearchPicker } from '@fieldwright/react/pickers';
import { vi } from 'vitest';
import { page } from 'vitest/browser';
import { mount, nextFrames } from './browser.tsx';

export const CITIES = ['Lisbon', 'Oslo', 'São Paulo', 'Washington, D.C.'].map((name, index) => ({
  id: index + 1,
  name,
}));

const textsOf = (selector) =>
  [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);

export const tags = () => textsOf('[data-part=tag]:not([data-pending])');

export const pendingTags = () => textsOf('[data-part=tag][data-pending]');

export const rows = () => textsOf('[role=option]');

export const errorText = () => textsOf('[data-part=error]').join('');

/** A server that answers when it is told to. */
export function createServer() {
  let gate = Promise.withResolvers();
  const loadItems = vi.fn(async (query) => {
    await gate.promise;
    return CITIES.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  });
  return {
    viewModel: { items: undefined, loadItems, searchDebounceMs: 0 },
    answer: () => gate.resolve(),
    fail() {
      gate.reject(new Error('Offline'));
      gate = Promise.withResolvers();
    },
  };
}

/** A picker of tags with focus, in a plain form whose buttons its list doesn't cover. */
export async function mountTags(viewModel = {}, props = {}, formProps = {}) {
  const posts = [];
  const onSubmit = (event) => {
    event.preventDefault();
    posts.push(new FormData(event.currentTarget).getAll('cities'));
  };
  const view = mount(
    <form onSubmit={onSubmit} {...formProps}>
      <button type="submit">Send</button>
      <button type="reset">Reset</button>
      <SearchPicker
        name="cities"
        viewModel={{ label: 'Cities', items: CITIES, multiple: true, ...viewModel }}
        {...props}
      />
      <button type="button">After</button>
    </form>,
  );
  await nextFrames();
  view.input.focus();
  return { ...view, posts, send: () => page.getByText('Send').click() };
}
