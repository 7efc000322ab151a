import {
  createValidated,
  equalTo,
  field,
  isEmail,
  lowercased,
  minLength,
  notEmpty,
  trimmed,
} from '@fieldwright/core';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, Profiler, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { FieldwrightProvider, useInput, useValidated, useWatch } from '../index.ts';

const EMAIL = { rules: [notEmpty, isEmail], formatters: [trimmed, lowercased] };

function Markup({ field: { inputProps, errorProps, error }, label = 'Email' }) {
  return (
    <>
      <input aria-label={label} {...inputProps} />
      <p {...errorProps}>{error}</p>
    </>
  );
}

function renderField(spec, options?) {
  const latest = {};
  function Field() {
    latest.field = useValidated(spec);
    return <Markup field={latest.field} />;
  }
  render(<Field />, options);
  return { latest, input: screen.getByLabelText('Email') };
}

describe('useValidated', () => {
  it('keeps the text as typed, and formats the value', async () => {
    const { latest, input } = renderField(EMAIL);
    await userEvent.type(input, ' Kim@Example.org ');
    expect(input).toHaveValue(' Kim@Example.org ');
    expect(latest.field).toMatchObject({ value: 'kim@example.org', isValid: true, isDirty: true });
  });

  it('ties the error to the input once it is left, and drops it when fixed', async () => {
    const { input } = renderField(EMAIL);
    await userEvent.type(input, 'kim');
    expect(input).toBeRequired();
    expect(input).toHaveAttribute('aria-invalid', 'false');
    await userEvent.tab();
    expect(input).toHaveAttribute('aria-invalid', 'true');
    expect(input).toHaveAccessibleDescription(/Enter an email address/);
    await userEvent.type(input, '@b.co');
    expect(input).toHaveAttribute('aria-invalid', 'false');
    expect(input).not.toHaveAccessibleDescription();
  });

  it('says nothing of a field that was only tabbed through', async () => {
    const { latest } = renderField(EMAIL);
    await userEvent.tab();
    await userEvent.tab();
    expect(latest.field).toMatchObject({ isTouched: true, error: undefined });
  });

  it('does not take a trip to another window for leaving', async () => {
    const { latest, input } = renderField(EMAIL);
    await userEvent.type(input, 'kim');
    vi.spyOn(document, 'hasFocus').mockReturnValue(false);
    fireEvent.blur(input);
    expect(latest.field.error).toBeUndefined();
  });

  it('writes setValue and reset to the element', () => {
    const { latest, input } = renderField({ initialValue: 'first' });
    act(() => void latest.field.setValue('second'));
    expect(input).toHaveValue('second');
    act(() => void latest.field.reset());
    expect(input).toHaveValue('first');
  });

  it('agrees with an input that cannot hold a line break', () => {
    const { latest } = renderField({ initialValue: 'a' });
    act(() => void latest.field.setValue('a\n'));
    expect(latest.field.text).toBe('a');
  });

  it("gives the input a declared field's traits, name and ref", () => {
    const ref = createRef();
    const { input } = renderField({ ...field({ type: 'email', name: 'mail' }), ref });
    expect(ref.current).toBe(input);
    expect(input).toHaveAttribute('inputmode', 'email');
    expect(input).toHaveAttribute('name', 'mail');
  });

  it('validates any type, with no input props', async () => {
    const { result } = renderHook(() =>
      useValidated({ initialValue: { age: 3 }, rules: ({ age }) => age >= 18 || 'Too young' }),
    );
    await act(() => result.current.validate());
    expect(result.current).toMatchObject({ error: 'Too young', inputProps: undefined });
    act(() => {
      result.current.setValue({ age: 30 });
    });
    expect(result.current.result.value).toEqual({ age: 30 });
  });

  it('takes its messages from the provider, inner over outer', () => {
    const wrapper = ({ children }) => (
      <FieldwrightProvider locale="de" messages={{ notEmpty: (_, locale) => `Leer ${locale}` }}>
        <FieldwrightProvider messages={{ isEmail: 'Falsch' }}>{children}</FieldwrightProvider>
      </FieldwrightProvider>
    );
    const { latest } = renderField({ ...EMAIL, collect: 'all' }, { wrapper });
    expect(latest.field.result.issues.map(({ message }) => message)).toEqual(['Leer de', 'Falsch']);
  });

  it('shows no error on a control that nobody can edit', async () => {
    const store = createValidated();
    function Field({ disabled }) {
      return (
        <fieldset disabled={disabled}>
          <Markup field={useValidated(store)} />
        </fieldset>
      );
    }
    const { rerender } = render(<Field disabled />);
    await act(() => store.validate());
    expect(screen.queryByText('Fill in this field')).toBeNull();
    rerender(<Field disabled={false} />);
    expect(screen.getByText('Fill in this field')).toBeVisible();
  });
});

describe('an inline spec', () => {
  it("applies each render's rules in that same render, and keeps the text", async () => {
    const seen = [];
    function Passwords() {
      const password = useValidated();
      const again = useValidated({ rules: equalTo(password.value) });
      seen.push(again.isValid === (!!again.value && again.value === password.value));
      return (
        <>
          <Markup label="Password" field={password} />
          <Markup label="Again" field={again} />
        </>
      );
    }
    render(<Passwords />);
    await userEvent.type(screen.getByLabelText('Again'), 'ab');
    await userEvent.type(screen.getByLabelText('Password'), 'a');
    expect(screen.getByLabelText('Again')).toHaveAccessibleDescription(/same value/);
    await userEvent.keyboard('b');
    expect(screen.getByLabelText('Again')).not.toHaveAccessibleDescription();
    expect(screen.getByLabelText('Again')).toHaveValue('ab');
    expect(seen).not.toContain(false);
  });

  it('notifies only when the result really changes', () => {
    const { result, rerender } = renderHook(
      ({ min }) => useValidated({ initialValue: 'abc', rules: [minLength(min)] }),
      { initialProps: { min: 5 } },
    );
    const listener = vi.fn();
    const first = result.current.result;
    result.current.subscribe(listener);
    rerender({ min: 5 });
    expect(listener).not.toHaveBeenCalled();
    expect(result.current.result).toBe(first);
    rerender({ min: 2 });
    expect(listener).toHaveBeenCalledOnce();
  });

  it('does not loop when a formatter makes a new object each time', () => {
    const useDay = vi.fn(() =>
      useValidated({ initialValue: new Date(0), formatters: (day) => new Date(day) }),
    );
    renderHook(useDay).rerender();
    expect(useDay).toHaveBeenCalledTimes(2);
  });
});

describe('a store outside React', () => {
  it('renders nothing under useInput until the error changes', async () => {
    const store = createValidated(EMAIL);
    const onRender = vi.fn();
    const Field = () => <Markup field={useInput(store)} />;
    render(
      <Profiler id="field" onRender={onRender}>
        <Field />
      </Profiler>,
    );
    onRender.mockClear();
    await userEvent.type(screen.getByRole('textbox'), 'kim@b.co.');
    expect(store.getSnapshot().text).toBe('kim@b.co.');
    expect(onRender).not.toHaveBeenCalled();
    await userEvent.tab();
    expect(onRender).toHaveBeenCalledOnce();
  });

  it('emits nothing on mount, and keeps its text through an unmount', async () => {
    const store = createValidated({ initialValue: 'a' });
    const listener = vi.fn();
    store.subscribe(listener);
    const Field = () => <Markup field={useInput(store)} />;
    const { unmount } = render(<Field />);
    expect(listener).not.toHaveBeenCalled();
    await userEvent.type(screen.getByRole('textbox'), 'b');
    unmount();
    render(<Field />);
    expect(screen.getByRole('textbox')).toHaveValue('ab');
  });

  it('shows the new store when it is swapped, and leaks no text between the two', async () => {
    const [first, second] = [createValidated(), createValidated()];
    const Field = ({ store }) => <Markup field={useInput(store)} />;
    const { rerender } = render(<Field store={first} />);
    await userEvent.type(screen.getByRole('textbox'), 'one');
    rerender(<Field store={second} />);
    expect(screen.getByRole('textbox')).toHaveValue('');
    await userEvent.keyboard('two');
    expect([first, second].map((store) => store.getSnapshot().text)).toEqual(['one', 'two']);
  });

  it('binds an input that a child mounts later', async () => {
    function Later({ children }) {
      const [isOpen, setOpen] = useState(false);
      return isOpen ? children : <button onClick={() => setOpen(true)}>Open</button>;
    }
    const store = createValidated();
    store.setText('kept');
    const Field = () => (
      <Later>
        <Markup field={useInput(store)} />
      </Later>
    );
    render(<Field />);
    await userEvent.click(screen.getByRole('button'));
    expect(screen.getByRole('textbox')).toHaveValue('kept');
  });

  it.each([
    ['a primitive', ({ isValid }) => isValid, true],
    ['a new object', ({ isValid }) => ({ isValid }), { isValid: true }],
  ])('renders under useWatch only when %s that it selects changes', (_what, selector, last) => {
    const store = createValidated(EMAIL);
    const useSlice = vi.fn(() => useWatch(store, selector));
    const { result } = renderHook(useSlice);
    for (const text of ['k', 'k@', 'k@b.co', 'k@b.com'])
      act(() => {
        store.setText(text);
      });
    expect(result.current).toEqual(last);
    expect(useSlice).toHaveBeenCalledTimes(2);
  });

  it('lets useWatch select a new instance, or the whole snapshot', () => {
    const store = createValidated({ initialValue: 'aab' });
    const { result } = renderHook(() => [
      useWatch(store, ({ text }) => new Set(text)),
      useWatch(store),
    ]);
    expect(result.current).toEqual([new Set('ab'), store.getSnapshot()]);
  });
});
