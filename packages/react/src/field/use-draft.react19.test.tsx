import { field, group, list } from '@fieldwright/core';
import { act, render } from '@testing-library/react';
import { Activity, StrictMode } from 'react';
import { expect, it } from 'vitest';
import { useForm } from '../index.ts';

const order = group({ lines: list(group({ id: field({ strategy: 'optional' }), text: field() })) });
const initialValues = { lines: [{ id: '1', text: 'one' }] };

function createStorage(answer) {
  let text = null;
  return {
    getItem: () => answer(text),
    setItem: (_key, next) => (text = next),
    removeItem: () => (text = null),
  };
}

async function open(storage) {
  const page = { texts: () => page.form.getValues().lines.map(({ text }) => text) };
  function Order() {
    page.form = useForm(order, { initialValues, draft: { key: 'order', storage } });
    return null;
  }
  const inMode = (mode) => (
    <StrictMode>
      <Activity mode={mode}>
        <Order />
      </Activity>
    </StrictMode>
  );
  const view = await act(async () => render(inMode('visible')));
  page.close = view.unmount;
  page.hideAndShow = async () => {
    for (const mode of ['hidden', 'visible']) await act(async () => view.rerender(inMode(mode)));
  };
  return page;
}

it.each([
  ['at once', (text) => text],
  ['later', (text) => Promise.resolve(text)],
])(
  'restores a new row once when effects run again, if storage answers %s',
  async (_when, answer) => {
    const storage = createStorage(answer);
    const first = await open(storage);
    act(() => void first.form.fields.lines.add({ text: 'new' }));
    await first.hideAndShow();
    expect(first.texts()).toEqual(['one', 'new']);
    first.close();

    const second = await open(storage);
    expect(second.texts()).toEqual(['one', 'new']);
    await second.hideAndShow();
    expect(second.texts()).toEqual(['one', 'new']);
  },
);
