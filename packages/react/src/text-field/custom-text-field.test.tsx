import { createValidated, field, isEmail, notEmpty } from '@fieldwright/core';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, Profiler } from 'react';
import { useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import { rendering } from '../../../../tests/support/render-error.tsx';
import {
  CustomTextField,
  FieldType,
  FieldwrightProvider,
  FocusState,
  TextArea,
  useValidated,
} from '../index.ts';

const part = (name) => document.querySelector(`[data-part=${name}]`);

function renderField(viewModel, props?) {
  render(<CustomTextField viewModel={viewModel} {...props} />);
  return part('input');
}

describe('types', () => {
  const NAMES = [
    'type',
    'inputmode',
    'autocomplete',
    'autocapitalize',
    'autocorrect',
    'spellcheck',
    'placeholder',
  ];
  const attributesOf = (input) => NAMES.map((name) => input.getAttribute(name));

  it.each([
    [FieldType.Text, 'Text', ['text', null, null, null, null, null, 'Enter your text...']],
    [FieldType.Name, 'Name', ['text', null, 'name', 'words', 'off', 'false', 'Enter your name...']],
    [
      FieldType.Email,
      'Email',
      ['text', 'email', 'email', 'none', 'off', 'false', 'Enter your email...'],
    ],
    [
      FieldType.Password,
      'Password',
      ['password', null, 'current-password', 'none', 'off', 'false', 'Enter your password...'],
    ],
    [
      FieldType.NewPassword,
      'New password',
      ['password', null, 'new-password', 'none', 'off', 'false', 'Enter your new password...'],
    ],
  ])('%s sets its keyboard, autofill, placeholder and name', (type, name, attributes) => {
    const input = renderField({ type });
    expect(attributesOf(input)).toEqual(attributes);
    expect(input).toHaveAccessibleName(name);
  });

  it('yields to the view model, and that to native props', () => {
    const viewModel = {
      type: 'email',
      inputType: 'search',
      autoComplete: 'off',
      spellCheck: true,
      placeholder: '',
    };
    expect(attributesOf(renderField(viewModel, { autoComplete: 'username' }))).toEqual([
      'search',
      'email',
      'username',
      'none',
      'off',
      'true',
      '',
    ]);
  });

  it('lets a label outside name it', () => {
    render(
      <>
        <label htmlFor="work">Work address</label>
        <CustomTextField id="work" viewModel={{ type: 'email' }} />
      </>,
    );
    expect(part('input')).toHaveAccessibleName('Work address');
  });

  it("takes its own texts from the provider's messages", () => {
    const messages = {
      passwordLabel: 'Passwort',
      passwordPlaceholder: 'Eingeben',
      revealButton: 'Zeigen',
      clearButton: 'Leeren',
    };
    render(
      <FieldwrightProvider messages={messages}>
        <CustomTextField defaultValue="a" viewModel={{ type: 'password', clearButton: 'always' }} />
      </FieldwrightProvider>,
    );
    expect(screen.getByLabelText('Passwort')).toHaveAttribute('placeholder', 'Eingeben');
    expect(
      screen.getAllByRole('button').map((button) => button.getAttribute('aria-label')),
    ).toEqual(['Leeren', 'Zeigen']);
  });

  it.each([
    [{ type: 'fax' }, /type "fax": use text/],
    [{ limit: -5 }, /limit cannot be -5/],
    [{ borderStyle: 'round' }, /borderStyle "round": use rounded/],
    [{ textAlign: 'middle' }, /textAlign "middle"/],
    [{ clearButton: true }, /clearButton "true": use never/],
    [{ leadingView: { mode: 'often' } }, /leadingView.mode "often"/],
    [
      { trailingView: { icon: '*', defaultSelected: false } },
      /trailingView is a toggle with no name/,
    ],
  ])('names the wrong option in %j', (viewModel, message) => {
    expect(rendering(<CustomTextField viewModel={viewModel} />)).toThrow(message);
  });
});

describe('state', () => {
  it.each([
    [{ type: 'email' }, {}, true],
    [{}, { required: true }, false],
    [{ rules: notEmpty }, {}, false],
    [{ strategy: 'required' }, {}, false],
  ])('when empty with %j and %j, is valid: %s', (viewModel, props, isValid) => {
    expect(renderField(viewModel, props).validity.valid).toBe(isValid);
  });

  it('reports focus, and shows each state on its root', async () => {
    const onFocusStateChange = vi.fn();
    const input = renderField({ type: 'email' }, { onFocusStateChange });
    const states = () =>
      ['filled', 'invalid', 'valid'].filter((name) => name in part('root').dataset);
    expect(part('root')).toHaveAttribute('data-focus-state', 'inactive');
    await userEvent.type(input, 'kim');
    expect(part('root')).toHaveAttribute('data-focus-state', 'active');
    expect(states()).toEqual(['filled']);
    await userEvent.tab();
    expect(states()).toEqual(['filled', 'invalid']);
    expect(onFocusStateChange.mock.calls).toEqual([[FocusState.Active], [FocusState.Inactive]]);
    await userEvent.type(input, '@b.co');
    expect(states()).toEqual(['filled', 'valid']);
    await userEvent.clear(input);
    expect(states()).toEqual([]);
  });

  it('is active from the start with autoFocus', () => {
    renderField({}, { autoFocus: true });
    expect(part('root')).toHaveAttribute('data-focus-state', 'active');
  });

  it('is described by its error, description, limit and your own ids', () => {
    render(<p id="mine">Mine</p>);
    const input = renderField(
      { label: 'Bio', description: 'Be brief', limit: 5 },
      { error: 'Taken', 'aria-describedby': 'mine' },
    );
    expect(input).toHaveAccessibleName('Bio');
    const ids = [part('error').id, part('description').id, part('counter').id, 'mine'];
    expect(input).toHaveAttribute('aria-describedby', ids.join(' '));
    expect(input).toHaveAttribute('aria-invalid', 'true');
  });

  it('shows no error and no clear button while disabled', () => {
    renderField(
      { type: 'password', clearButton: 'always' },
      { disabled: true, error: 'No', defaultValue: 'a' },
    );
    expect(part('error')).toBeEmptyDOMElement();
    expect(part('root')).toHaveAttribute('data-disabled');
    expect(screen.getByRole('button')).toBeDisabled();
  });

  it('is disabled by a fieldset as by its own prop', () => {
    render(
      <fieldset disabled>
        <CustomTextField error="No" />
      </fieldset>,
    );
    expect(part('error')).toBeEmptyDOMElement();
    expect(part('root')).toHaveAttribute('data-disabled');
  });

  it.each([CustomTextField, TextArea])('writes markup as text (%#)', (Component) => {
    const html = '<img src=x onerror=alert(1)>';
    const viewModel = {
      label: html,
      description: html,
      placeholder: html,
      mode: 'overlay',
      leadingView: { text: html },
    };
    render(<Component viewModel={viewModel} error={html} />);
    expect(document.querySelector('img')).toBeNull();
    expect(screen.getAllByText(html)).toHaveLength(4);
  });

  it('gives class and style to the root, and ref and the rest to the input', () => {
    const ref = createRef();
    const input = renderField(
      {},
      { ref, className: 'mine', style: { top: 1 }, name: 'bio', 'data-x': 'y' },
    );
    expect(ref.current).toBe(input);
    expect(input).toMatchObject({ name: 'bio', className: '', dataset: { x: 'y' } });
    expect(part('root')).toHaveClass('mine');
    expect(part('root').style.top).toBe('1px');
  });

  it('renders nothing for a key that changes only the text', async () => {
    const onRender = vi.fn();
    const onValueChange = vi.fn();
    render(
      <Profiler id="field" onRender={onRender}>
        <CustomTextField
          required
          viewModel={{ type: 'email', label: 'Email' }}
          onValueChange={onValueChange}
        />
      </Profiler>,
    );
    await userEvent.tab();
    onRender.mockClear();
    await userEvent.keyboard('K@b.co {Backspace}{Backspace}');
    expect(onRender).not.toHaveBeenCalled();
    expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([
      'k',
      'k@',
      'k@b',
      'k@b.',
      'k@b.c',
      'k@b.co',
      'k@b.c',
    ]);
  });
});

describe('passwords', () => {
  it.each([
    { viewModel: { type: 'password' }, defaultValue: 'hunter2' },
    { viewModel: { type: 'newPassword' }, value: 'hunter2' },
    { type: 'password', defaultValue: 'hunter2' },
    { viewModel: { type: 'password' }, field: createValidated({ initialValue: 'hunter2' }) },
  ])('never reach an attribute (%#)', async (props) => {
    render(<CustomTextField {...props} />);
    expect(part('input')).toHaveAttribute('type', 'password');
    await userEvent.type(part('input'), ' ');
    await userEvent.click(screen.getByRole('button', { name: 'Show password' }));
    expect(part('input')).toHaveValue('hunter2 ');
    expect(document.body.innerHTML).not.toContain('hunter2');
  });

  it('are hidden again after a change of type', async () => {
    const typed = (type) => <CustomTextField viewModel={{ type }} />;
    const { rerender } = render(typed('password'));
    await userEvent.click(part('reveal'));
    rerender(typed('email'));
    rerender(typed('password'));
    expect(part('input')).toHaveAttribute('type', 'password');
  });

  it('can go without the reveal button', () => {
    renderField({ type: 'password', revealButton: false });
    expect(screen.queryByRole('button')).toBeNull();
  });
});

describe('views', () => {
  it.each([
    ['never', false, false],
    ['always', true, true],
    ['whileEditing', false, true],
    ['unlessEditing', true, false],
  ])('under %s show at rest: %s, while editing: %s', async (mode, atRest, whileEditing) => {
    const input = renderField(
      { clearButton: mode, leadingView: { text: '$', mode } },
      { defaultValue: 'a' },
    );
    expect([!!part('clear'), !!part('leading')]).toEqual([atRest, atRest]);
    await userEvent.click(input);
    expect([!!part('clear'), !!part('leading')]).toEqual([whileEditing, whileEditing]);
  });

  it('offer clear only when there is text to clear', async () => {
    const input = renderField({ clearButton: 'always' });
    expect(part('clear')).toBeNull();
    await userEvent.type(input, 'a');
    await userEvent.click(part('clear'));
    expect(input).toHaveValue('');
    expect(part('root')).not.toHaveAttribute('data-filled');
  });

  it('take any node', () => {
    renderField({ leadingView: 'https://', trailingView: <kbd>K</kbd> });
    expect(part('leading')).toHaveTextContent('https://');
    expect(part('trailing').innerHTML).toBe('<kbd>K</kbd>');
  });

  it('can be toggles that report their state', async () => {
    const onSelectedChange = vi.fn();
    renderField({
      trailingView: { icon: '☆', selectedIcon: '★', label: 'Star', onSelectedChange },
    });
    await userEvent.click(screen.getByRole('button', { name: 'Star', pressed: false }));
    expect(part('trailing')).toHaveTextContent('★');
    await userEvent.click(screen.getByRole('button', { pressed: true }));
    expect(onSelectedChange.mock.calls).toEqual([[true], [false]]);
  });

  it('leave a controlled toggle to its owner', async () => {
    renderField({ trailingView: { text: 'kg', isSelected: true } });
    await userEvent.click(part('trailing'));
    expect(part('trailing')).toHaveAttribute('aria-pressed', 'true');
  });
});

describe('with a field', () => {
  it('takes type, rules, limit and name from it', async () => {
    const store = createValidated(field({ type: 'email', name: 'mail', limit: 3 }));
    const input = renderField({ type: 'name', label: 'Email' }, { field: store });
    await userEvent.type(input, 'abcd{Tab}');
    expect(input).toMatchObject({
      name: 'mail',
      value: 'abc',
      placeholder: 'Enter your email...',
      required: true,
    });
    expect(part('counter')).toHaveTextContent('3/3');
    expect(part('error')).toHaveTextContent('Enter an email address');
    act(() => {
      store.reset();
    });
    expect(part('counter')).toHaveTextContent('0/3');
  });

  it('says what to pass when it is given a declaration', () => {
    expect(rendering(<CustomTextField field={field({})} />)).toThrow(/pass what createValidated/);
  });

  it('takes what useValidated returns, and follows its latest spec', async () => {
    function Owner({ limit }) {
      const email = useValidated(field({ rules: isEmail, limit }), { name: 'mail' });
      return <CustomTextField field={email} title={email.value} />;
    }
    const { rerender } = render(<Owner limit={5} />);
    await userEvent.type(part('input'), 'ab');
    rerender(<Owner limit={9} />);
    expect(part('input')).toMatchObject({ title: 'ab', name: 'mail' });
    expect(part('counter')).toHaveTextContent('2/9');
  });
});

describe('value', () => {
  function renderControlled(first) {
    const onChange = vi.fn();
    const element = (value) => (
      <CustomTextField
        viewModel={{ type: 'email' }}
        value={value}
        onValueChange={onChange}
        onChange={onChange}
      />
    );
    const { rerender } = render(element(first));
    return { onChange, setValue: (value) => rerender(element(value)) };
  }

  it('is written without calling back', () => {
    const { onChange, setValue } = renderControlled('a');
    setValue('b');
    expect(part('input')).toHaveValue('b');
    setValue(null);
    expect(part('input')).toHaveValue('');
    expect(onChange).not.toHaveBeenCalled();
  });

  it('leaves the text alone when it is the formatted value', async () => {
    const { setValue } = renderControlled('');
    await userEvent.type(part('input'), 'A ');
    setValue('a');
    expect(part('input')).toHaveValue('A ');
  });

  it('stops awaiting changes that a debounced parent skipped', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const { setValue } = renderControlled('a');
    await userEvent.type(part('input'), 'b{Backspace}');
    vi.advanceTimersByTime(2000);
    setValue('ab');
    expect(part('input')).toHaveValue('ab');
  });

  it('follows a write of an earlier text, when the parent had passed over it', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const { setValue } = renderControlled('cat');
    await userEvent.clear(part('input'));
    await userEvent.keyboard('dog');
    vi.advanceTimersByTime(2000);
    setValue('');
    expect(part('input')).toHaveValue('');
  });

  it('of the wrong type gives an issue', async () => {
    const { setValue } = renderControlled(true);
    expect(part('input').validationMessage).toBe('Enter a valid value');
    setValue('');
    expect(part('input').validity.valid).toBe(true);
    setValue({});
    expect(part('input').validationMessage).toBe('Enter a valid value');
  });
});

it("works under React Hook Form's register", async () => {
  const onSubmit = vi.fn();
  function Profile() {
    const { register, handleSubmit, reset } = useForm({ defaultValues: { nick: 'ab' } });
    return (
      <form onSubmit={(event) => void handleSubmit((value) => onSubmit(value))(event)}>
        <CustomTextField viewModel={{ limit: 3 }} {...register('nick')} />
        <button type="button" onClick={() => reset({ nick: 'z' })}>
          Load
        </button>
        <button>Save</button>
      </form>
    );
  }
  render(<Profile />);
  expect(part('counter')).toHaveTextContent('2/3');
  await userEvent.type(part('input'), 'cd{Enter}');
  expect(onSubmit.mock.calls).toEqual([[{ nick: 'abc' }]]);
  await userEvent.click(screen.getByText('Load'));
  expect(part('input')).toHaveValue('z');
  expect(part('counter')).toHaveTextContent('1/3');
});
