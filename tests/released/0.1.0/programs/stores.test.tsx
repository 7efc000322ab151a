import { createForm, createValidated, field, group, list, type Validated } from '@fieldwright/core';
import {
  CustomTextField,
  Form,
  SubmitButton,
  useValidated,
  useWatch,
  type FocusState,
  type Watchable,
} from '@fieldwright/react';
import { act, render, renderHook, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';

test('a store can be wrapped by spreading it', async () => {
  const inner = createValidated(field({ type: 'email' }));
  const store: Validated = { ...inner, reset: () => inner.setText('kim@example.org') };
  render(<CustomTextField field={store} />);
  const input = screen.getByLabelText<HTMLInputElement>('Email');
  await userEvent.type(input, 'kim@');
  expect(store.getSnapshot()).toMatchObject({ text: 'kim@', isValid: false, isDirty: true });
  act(() => store.reset());
  expect(input.value).toBe('kim@example.org');
});

test("a store's methods work apart from it", async () => {
  const { setValue, getSnapshot, subscribe, validate } = createValidated(
    field({ type: 'phoneUs' }),
  );
  const texts: string[] = [];
  const stop = subscribe(({ text }) => texts.push(text));
  setValue('2025550143');
  stop();
  expect(texts).toEqual(['(202) 555-0143']);
  expect(await validate()).toMatchObject({ isValid: true, value: getSnapshot().value });
});

test('useWatch takes a store that is written by hand', () => {
  const inner = createValidated();
  const length: Watchable<number> = {
    subscribe: inner.subscribe,
    getSnapshot: () => inner.getSnapshot().text.length,
  };
  const { result } = renderHook(() => useWatch(length));
  act(() => inner.setText('abc'));
  expect(result.current).toBe(3);
});

test('a hook of your own can spread what useValidated returns', async () => {
  const useZip = () => ({ ...useValidated(field({ type: 'zipCode' })), label: 'Zip' });
  function Zip() {
    const zip = useZip();
    return (
      <>
        <CustomTextField field={zip} viewModel={{ label: zip.label }} />
        <output>{zip.isValid && zip.value}</output>
      </>
    );
  }
  const { container } = render(<Zip />);
  await userEvent.type(screen.getByLabelText('Zip'), '20500');
  expect(container.querySelector('output')?.textContent).toBe('20500');
});

test('a form that is made outside React submits its value, and takes errors', async () => {
  const onSubmit = vi.fn();
  const form = createForm(group({ email: field({ type: 'email' }), tags: list(field()) }), {
    onSubmit,
  });
  form.fields.tags.add('plum');
  const seen: Record<FocusState, number> = { active: 0, inactive: 0 };
  const { container } = render(
    <Form form={form}>
      <CustomTextField field={form.fields.email} onFocusStateChange={(state) => seen[state]++} />
      <SubmitButton>Send</SubmitButton>
    </Form>,
  );
  await userEvent.type(screen.getByLabelText('Email'), 'kim@example.org');
  await userEvent.click(screen.getByText('Send'));
  expect(onSubmit.mock.calls[0]?.[0]).toEqual({ email: 'kim@example.org', tags: ['plum'] });
  expect(seen).toEqual({ active: 1, inactive: 1 });
  act(() => form.setErrors({ email: 'Taken' }));
  expect(container.textContent).toContain('Taken');
});
