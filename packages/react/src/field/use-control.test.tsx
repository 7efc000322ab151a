import { checkbox, checkGroup, choice, createValidated, patternMask } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { rendering } from '../../../../tests/support/render-error.tsx';
import {
  useCharacterLimit,
  useControl,
  useInput,
  useMask,
  useUndoRedo,
  useValidated,
} from '../index.ts';

describe('setValue', () => {
  it.each([
    ['a choice', choice({ items: ['a'], initialValue: 'a' }), ''],
    ['a checkbox', checkbox({ initialValue: true }), false],
    ['a group', checkGroup({ items: ['a'], initialValue: ['a'] }), {}],
    ['a text', f.text({ initialValue: 'a' }), ''],
    ['a number', { initialValue: 4 }, null],
  ])('empties %s with null', (_kind, spec, empty) => {
    const field = createValidated(spec);
    const { result } = renderHook(() => useControl(field));
    act(() => result.current.setValue(null));
    expect(result.current.value).toEqual(empty);
  });

  it('takes the value that the field has for no edit', () => {
    const field = createValidated({
      initialValue: [1, 2],
      showErrors: 'change',
      rules: () => 'No',
    });
    const { result } = renderHook(() => useControl(field));
    act(() => result.current.setValue([1, 2]));
    expect(result.current.error).toBeUndefined();
    act(() => result.current.setValue([1, 3]));
    expect(result.current.error).toBe('No');
  });
});

describe('in jsdom', () => {
  function Toppings({ field, hasRef = true }) {
    const { ref, ...props } = useControl(field).controlProps;
    return (
      <form aria-label="Order">
        <button type="button" {...props} ref={hasRef ? ref : undefined} />
      </form>
    );
  }
  const toppings = () => createValidated(checkGroup({ name: 'top', items: ['a', 'b'] }));

  it('posts every entry, and stops a submit', () => {
    const field = toppings();
    render(<Toppings field={field} />);
    const form = screen.getByRole('form');
    expect(form).toBeInvalid();
    act(() => {
      field.setValue({ a: true, b: true });
    });
    expect(form).toBeValid();
    expect(new FormData(form).getAll('top')).toEqual(['a', 'b']);
  });

  it.each([true, false])('is touched by a blur event alone (with its ref: %s)', (hasRef) => {
    const field = toppings();
    render(<Toppings field={field} hasRef={hasRef} />);
    fireEvent.blur(screen.getByRole('button'));
    expect(field.getSnapshot().isTouched).toBe(true);
  });

  it('adds nothing to a label around the control', () => {
    const field = toppings();
    const Wrapped = () => (
      <label>
        <input type="checkbox" {...useControl(field).controlProps} />
        Any
      </label>
    );
    render(
      <form aria-label="Order">
        <Wrapped />
      </form>,
    );
    expect(screen.getByText('Any').children).toHaveLength(1);
    expect(screen.getByRole('form')).toBeInvalid();
  });

  it('refers to no label that is not there', () => {
    render(<Toppings field={toppings()} />);
    expect(screen.getByRole('button')).not.toHaveAttribute('aria-labelledby');
  });
});

describe('props on what is no input', () => {
  const store = createValidated(f.text());
  const HOOKS = {
    useValidated: () => useValidated(),
    useInput: () => useInput(store),
    useMask: () => useMask(patternMask('###')),
    useCharacterLimit: () => useCharacterLimit({ limit: 3 }),
    useUndoRedo: () => useUndoRedo(),
  };

  describe.each(Object.entries(HOOKS))('from %s', (_name, useHook) => {
    const Spread = ({ as: Tag }) => <Tag {...useHook().inputProps} />;

    it('throw on a wrapper, and say what to do', () => {
      expect(rendering(<Spread as="div" />)).toThrow(/a <div>.*inputRef.*useControl/);
    });

    it('are reported on a button', () => {
      render(<Spread as="button" />);
      const logged = vi.mocked(console.error).mock.calls.splice(0);
      expect(String(logged[0])).toMatch(/a <button>.*useControl/);
    });
  });

  it('are still taken by a select', () => {
    const field = createValidated(f.text());
    const Size = () => (
      <select {...useInput(field).inputProps}>
        <option>S</option>
        <option>L</option>
      </select>
    );
    render(<Size />);
    fireEvent.change(screen.getByRole('combobox'), { target: { value: 'L' } });
    expect(field.getSnapshot().value).toBe('L');
  });

  it("include a text field's own ref on the wrapper of an input, whose text would be lost", () => {
    function Wrapped() {
      const ref = useRef(null);
      useValidated({ ref });
      return (
        <div ref={ref}>
          <input />
        </div>
      );
    }
    expect(rendering(<Wrapped />)).toThrow(/a <div>.*inputRef/);
  });

  it("include a ref that is given a component's handle", () => {
    const Handle = ({ props }) => <i ref={(node) => props.ref(node && { focus() {} })} />;
    const AsInput = () => <Handle props={useInput(store).inputProps} />;
    const AsControl = () => <Handle props={useControl(store).controlProps} />;
    expect(rendering(<AsInput />)).toThrow(/no element/);
    expect(rendering(<AsControl />)).toThrow(/no element/);
  });
});

describe('isRequired', () => {
  it.each([
    [true, choice({ items: ['a'] })],
    [false, choice({ items: ['a'], strategy: 'optional' })],
    [true, checkbox({ required: true })],
    [false, checkbox()],
  ])('is %s as declared, also where the element can take no aria-required', (expected, spec) => {
    const field = createValidated(spec);
    function Wrapper() {
      const { controlProps, isRequired } = useControl(field);
      return (
        <div {...controlProps}>
          <input type="checkbox" aria-label="Answer" aria-required={isRequired} />
        </div>
      );
    }
    render(<Wrapper />);
    expect(screen.getByRole('checkbox').getAttribute('aria-required')).toBe(String(expected));
  });
});
