import { field, group } from '@fieldwright/core';
import {
  Form,
  useForm,
  useInput,
  AccessoryButton,
  CustomTextField,
  InputAccessory,
  KeyboardAvoidingView,
  Keypad,
  TextArea,
  useKeyInput,
} from '@fieldwright/react';
import { StrictMode, useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  addToPage,
  compose,
  copy,
  createForm,
  insert,
  keys,
  mount,
  pause,
  placeCaret,
  slowClick,
  textAndCaret,
  undo,
  violationsIn,
} from '../../../../tests/support/browser.tsx';

const button = (name) => page.getByRole('button', { name, exact: true });

function mountIn(element) {
  const { Form, posts } = createForm();
  return {
    ...mount(
      <StrictMode>
        <Form>{element}</Form>
      </StrictMode>,
    ),
    posts,
  };
}

describe.each([
  ['CustomTextField', CustomTextField],
  ['TextArea', TextArea],
])('%s', (_name, Control) => {
  it('takes the traits of its keyboard', () => {
    const viewModel = {
      inputMode: 'url',
      enterKeyHint: 'go',
      autoCapitalize: 'words',
      autoCorrect: false,
      spellCheck: false,
    };
    const { input } = mountIn(<Control viewModel={viewModel} />);
    expect(
      ['inputmode', 'enterkeyhint', 'autocapitalize', 'autocorrect', 'spellcheck'].map((name) =>
        input.getAttribute(name),
      ),
    ).toEqual(['url', 'go', 'words', 'off', 'false']);
    expect(
      getComputedStyle(mountIn(<Control viewModel={{ inputType: 'password' }} />).input)
        .webkitTextSecurity,
    ).toBe('disc');
  });

  it('ignores Return while it is empty, and is then dismissed by Done', async () => {
    const onReturn = vi.fn();
    const { input, posts } = mountIn(
      <Control
        viewModel={{ enablesReturnKeyAutomatically: true, returnAction: 'dismiss', onReturn }}
      />,
    );
    await userEvent.type(input, '{Enter}a');
    expect([input.enterKeyHint, input.value, onReturn.mock.calls.length]).toEqual(['done', 'a', 0]);
    await keys('{Enter}');
    expect([input.value, onReturn.mock.calls.length, posts, input.matches(':focus')]).toEqual([
      'a',
      1,
      [],
      false,
    ]);
  });

  it.each([
    [{}, 'ab'],
    [{ allowsCut: false }, 'abold'],
    [{ allowsCopy: false }, 'abold'],
    [{ allowsPaste: false }, ''],
  ])('with %j, cutting and pasting gives %j', async (viewModel, text) => {
    await copy('old');
    const { input, part } = mountIn(<Control viewModel={viewModel} defaultValue="ab" />);
    placeCaret(input, 0, 2);
    await userEvent.cut();
    await keys('{End}');
    await userEvent.paste();
    expect([input.value, part('notice')?.textContent]).toEqual([
      text,
      text ? undefined : 'Pasting is turned off here',
    ]);
  });
});

it('tells of a Return that submits, and keeps a label of your own', async () => {
  const onReturn = vi.fn();
  const { input, posts } = mountIn(<CustomTextField viewModel={{ onReturn }} />);
  await userEvent.type(input, '{Enter}');
  expect([onReturn.mock.calls.length, posts.length]).toEqual([1, 1]);
  expect(
    mountIn(<CustomTextField viewModel={{ returnAction: 'dismiss', enterKeyHint: 'send' }} />).input
      .enterKeyHint,
  ).toBe('send');
});

describe('an accessory', () => {
  const ACTIONS = ['previous', 'next', 'undo', 'redo', 'selectAll', 'clear', 'done'];
  function Pair() {
    const ref = useRef(null);
    return (
      <div ref={ref}>
        <CustomTextField name="a" />
        <CustomTextField name="off" disabled />
        <TextArea name="b" />
        <InputAccessory control={ref}>
          {ACTIONS.map((action) => (
            <AccessoryButton key={action} action={action} />
          ))}
        </InputAccessory>
      </div>
    );
  }

  it('offers what can act, and never takes focus', async () => {
    const { input, container, find } = mountIn(<Pair />);
    const enabled = () =>
      [...container.querySelectorAll('[data-action]:enabled')]
        .map(({ dataset }) => dataset.action)
        .join(' ');
    expect(find('[role=toolbar]')).toBeNull();
    await userEvent.click(input);
    await expect.poll(enabled).toBe('next done');
    await keys('abc');
    await expect.poll(enabled).toBe('next undo selectAll clear done');
    expect(await violationsIn(container)).toEqual([]);
    const seen = [];
    for (const name of ['Select all', 'Clear', 'Undo', 'Redo', 'Undo']) {
      await button(name).click();
      seen.push(input.matches(':focus') && textAndCaret(input));
    }
    expect(seen).toEqual(['[abc]', '|', '[abc]', '|', '[abc]']);
    await button('Next').click();
    await expect.poll(enabled).toBe('previous done');
    expect(document.activeElement.name).toBe('b');
    await button('Done').click();
    await expect.poll(() => find('[role=toolbar]')).toBeNull();
  });

  it('undoes a word that is still being composed', async () => {
    const { input } = mountIn(<Pair />);
    await userEvent.type(input, 'one ');
    await compose('two');
    await button('Undo').click();
    await keys('x');
    expect(textAndCaret(input)).toBe('one x|');
  });

  function Single() {
    const ref = useRef(null);
    return (
      <>
        <input />
        <TextArea ref={ref} />
        <InputAccessory control={ref}>
          <input aria-label="Find" />
        </InputAccessory>
      </>
    );
  }

  it('follows focus within a shadow root', async () => {
    const { input, find } = mount(
      <Single />,
      addToPage('div', addToPage().attachShadow({ mode: 'open' })),
    );
    await pause();
    input.focus();
    await keys('{Tab}');
    await expect.poll(() => find('[role=toolbar]')).not.toBeNull();
    await keys('{Shift>}{Tab}{/Shift}');
    await expect.poll(() => find('[role=toolbar]')).toBeNull();
  });

  it('lets a field of its own be typed in', async () => {
    const { find } = mount(<Single />);
    await userEvent.click(find('textarea'));
    await page.getByLabelText('Find').click();
    await keys('a');
    expect([find('textarea').value, find('[aria-label=Find]').value]).toEqual(['', 'a']);
  });
});

describe('an input view', () => {
  it('keeps to a native maxLength, and scrolls after the caret', async () => {
    const { input } = mountIn(
      <CustomTextField
        defaultValue="12345678"
        maxLength={10}
        style={{ width: 80 }}
        viewModel={{ inputView: <Keypad /> }}
      />,
    );
    placeCaret(input, 8);
    input.scrollLeft = 0;
    for (const name of '123') await button(name).click();
    expect(input.value).toBe('1234567812');
    expect(input.scrollWidth - input.clientWidth - input.scrollLeft).toBeLessThan(2);
  });

  it('lets the click that closes it land', async () => {
    const onClick = vi.fn();
    const { input, find } = mount(
      <KeyboardAvoidingView>
        <div style={{ height: '150vh' }} />
        <CustomTextField viewModel={{ inputView: <Keypad /> }} />
        <button id="pay" onClick={onClick}>
          Pay
        </button>
      </KeyboardAvoidingView>,
    );
    await userEvent.click(input);
    await pause(100);
    scrollTo(0, document.documentElement.scrollHeight);
    await pause(100);
    await slowClick(find('#pay'), 200);
    await expect.poll(() => onClick.mock.calls.length).toBe(1);
  });

  it('types at the caret, through the mask and the history', async () => {
    const onChange = vi.fn();
    const vibrate = vi.spyOn(navigator, 'vibrate').mockReturnValue(true);
    const tone = vi.spyOn(OscillatorNode.prototype, 'start');
    const { input, find } = mountIn(
      <CustomTextField
        defaultValue="42424242"
        onChange={onChange}
        viewModel={{ type: 'creditCard', inputView: <Keypad feedback={['click', 'vibration']} /> }}
      />,
    );
    placeCaret(input, 4);
    for (const name of ['9', '8', 'Delete', 'Delete', 'Delete']) await button(name).click();
    expect([
      textAndCaret(input),
      input.inputMode,
      ...[onChange, vibrate, tone].map(({ mock }) => mock.calls.length),
    ]).toEqual(['424|4 242', 'none', 5, 5, 5]);
    expect(await violationsIn(find('[data-fieldwright=input-view]'))).toEqual([]);
    await undo();
    expect(textAndCaret(input)).toBe('4242 98|42 42');
    input.blur();
    await expect.poll(() => find('[data-fieldwright=input-view]')).toBeNull();
  });

  it('keeps to the limit, and deletes a whole character', async () => {
    const inputView = ({ insertText, deleteBackward }) => (
      <>
        <button type="button" onClick={() => insertText('👨‍👩‍👧🇧🇷x')}>
          Add
        </button>
        <button type="button" onClick={deleteBackward}>
          Back
        </button>
      </>
    );
    const { input, part } = mountIn(<TextArea viewModel={{ limit: 2, inputView }} />);
    input.focus();
    await button('Add').click();
    expect([input.value, !!part('notice')]).toEqual(['👨‍👩‍👧🇧🇷', true]);
    await button('Back').click();
    expect(input.value).toBe('👨‍👩‍👧');
  });
});

it('lets any element take keys, a composition and Backspace', async () => {
  const paste = await copy('c\nd');
  const heard = [];
  function Tile() {
    const { targetProps, keys: keyInput } = useKeyInput({
      label: 'Tile',
      onInsertText: (text) => heard.push(text),
      onDeleteBackward: () => heard.push('⌫'),
    });
    return (
      <div id="tile" {...targetProps}>
        Tile{keyInput}
      </div>
    );
  }
  const { find } = mountIn(<Tile />);
  await userEvent.click(find('#tile'));
  await keys('a{Backspace}{ArrowLeft}{Backspace}');
  await compose('やま');
  await insert('山');
  await keys('b{Enter}');
  await paste();
  expect([heard, find('#tile').dataset.focusState]).toEqual([
    ['a', '⌫', '⌫', '山', 'b', '\n', 'c\nd'],
    'active',
  ]);
});

it("a form's Done dismisses an input of your own too", async () => {
  const onSubmit = vi.fn();
  const declaration = group({ name: field() });
  function Own() {
    const form = useForm(declaration, { onSubmit });
    const { inputProps } = useInput(form.fields.name);
    return (
      <Form form={form} returnAction="dismiss">
        <input {...inputProps} />
      </Form>
    );
  }
  const input = mount(<Own />).find('[name=name]');
  await userEvent.type(input, 'a{Enter}');
  expect([input.enterKeyHint, input.matches(':focus'), onSubmit.mock.calls]).toEqual([
    'done',
    false,
    [],
  ]);
});

it("a keypad has the decimal mark of its field's own locale", async () => {
  const { input } = mount(
    <CustomTextField
      viewModel={{ type: 'decimal', locale: 'de-DE', inputView: <Keypad layout="decimal" /> }}
    />,
  );
  await userEvent.click(input);
  for (const key of '1,5') await button(key).click();
  expect(input.value).toBe('1,5');
});
