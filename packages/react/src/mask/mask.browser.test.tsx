import {
  createValidated,
  dateMask,
  field,
  FieldType,
  moneyMask,
  patternMask,
  validateText,
} from '@fieldwright/core';
import { de } from '@fieldwright/core/locales/de';
import {
  CustomTextField,
  FieldwrightProvider,
  mergeProps,
  useCharacterLimit,
  useMask,
  useValidated,
} from '@fieldwright/react';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { SAMPLES } from '../../../../stories/support/samples.ts';
import {
  centreOf,
  compose,
  copy,
  createForm,
  describedToScreenReaders,
  fill,
  insert,
  keys,
  listenTo,
  mount,
  pause,
  placeCaret,
  redo,
  serve,
  textAndCaret,
  undo,
  watchWrites,
} from '../../../../tests/support/browser.tsx';

function mountField(viewModel, props = {}) {
  const onValueChange = vi.fn();
  const { Form, posts } = createForm();
  const view = mount(
    <StrictMode>
      <Form>
        <CustomTextField name="it" {...{ viewModel, onValueChange }} {...props} />
      </Form>
    </StrictMode>,
  );
  view.input.focus();
  return {
    ...view,
    posts,
    onValueChange,
    values: () => onValueChange.mock.calls.map(([value]) => value),
  };
}

describe.each(Object.values(FieldType))('%s', (type) => {
  const { entered, text, value } = SAMPLES[type];

  it('gives the server the value that it had, after a paste', async () => {
    const paste = await copy(entered);
    const { input, posts, values } = mountField({ type });
    await paste();
    await keys('{Enter}{Tab}');
    await expect.poll(() => input.value).toBe(text);
    expect([values().at(-1), validateText(posts[0].it, field({ type })).value]).toEqual([
      // `onValueChange` gives the exact string of a typed value.
      String(value),
      value,
    ]);
  });

  it('reads an autofill whole, over what was there', async () => {
    const { input, values } = mountField({ type }, { defaultValue: String(value).slice(0, 1) });
    fill(input, entered, 'input', 'change');
    input.blur();
    await expect.poll(() => input.value).toBe(text);
    expect(values()).toEqual([String(value)]);
    expect(input.hasAttribute('maxlength')).toBe(false);
  });
});

describe('composition', () => {
  it('is left alone until it is committed', async () => {
    const { input } = mountField({ mask: patternMask('###-####') });
    const writes = watchWrites(input);
    await compose('５３０');
    await compose('５３００００１');
    expect(writes).toEqual([]);
    await insert('５３００００１');
    expect(textAndCaret(input)).toBe('530-0001|');
    await undo();
    expect(input.value).toBe('');
  });

  it('that never ends still has a value, and is submitted', async () => {
    const mask = patternMask('AA ##');
    const { input, posts, values } = mountField({ mask });
    const writes = watchWrites(input);
    await compose('KL75');
    input.form.requestSubmit();
    expect([writes, values().at(-1), validateText(posts[0].it, { mask }).value]).toEqual([
      [],
      'KL75',
      'KL75',
    ]);
  });

  it.each([
    [{ type: 'decimal' }, '1234', '5', '12345'],
    [{ type: 'currency', centsFirst: true }, '', '123', '1.23'],
    [{ type: 'currency', centsFirst: true }, '1', '23', '1.23'],
  ])(
    'in %j after %j means what its keys would, here and on the server',
    async (viewModel, typed, composed, value) => {
      const { input, posts, values } = mountField(viewModel);
      if (typed) await keys(typed);
      await compose(composed);
      input.form.requestSubmit();
      expect([values().at(-1), validateText(posts[0].it, field(viewModel)).value]).toEqual([
        value,
        value,
      ]);
      await insert(composed);
      expect(input.value.replace(',', '')).toBe(value);
    },
  );

  it('in the middle keeps the caret with its character', async () => {
    const { input } = mountField({ type: 'creditCard' }, { defaultValue: '42424242' });
    placeCaret(input, 2);
    await compose('９９９');
    await insert('９９９');
    expect(textAndCaret(input)).toBe('4299 9|424 242');
  });
});

describe('text that arrives by itself', () => {
  it.each([
    ['cardExpiry', '12/2', '12/2049', '12/49'],
    ['phoneUs', '', '+12025550143', '(202) 555-0143'],
    ['stateUs', 'N', 'New York', 'NY'],
    ['date', '', '2017-12-06', '12/06/2017'],
  ])('%s goes from %j by %s to %s', (type, before, filled, text) => {
    const { input } = mountField({ type });
    fill(input, before, 'input');
    fill(input, filled, 'change');
    expect(input.value).toBe(text);
  });

  it('with no event is never cut', async () => {
    const { input, part, posts } = mountField({ type: 'phoneUs' });
    input.blur();
    fill(input, '202 555 0143 999');
    await userEvent.click(input.form.querySelector('[type=submit]'));
    await expect.poll(() => part('error').textContent).toMatch(/US phone number/);
    expect([input.value, posts]).toEqual(['202 555 0143 999', []]);
  });

  it('before hydration is read in the locale, and keeps its caret', async () => {
    const store = createValidated(field({ type: 'currency' }));
    const page = serve(
      <FieldwrightProvider locale="de-DE">
        <CustomTextField field={store} />
      </FieldwrightProvider>,
    );
    page.input.focus();
    await keys('1.047{ArrowLeft}');
    await page.hydrate();
    expect([textAndCaret(page.input), store.getSnapshot().value]).toEqual(['1.04|7', '1047.00']);
  });

  it('by a drop is masked where it lands', async () => {
    const { input } = mountField({ type: 'creditCard' }, { defaultValue: '4242' });
    const data = { items: [{ mimeType: 'text/plain', data: '11-22-33' }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await cdp().send('Input.dispatchDragEvent', { type, ...centreOf(input), data });
    await expect.poll(() => input.value).toBe('4242 1122 33');
  });
});

describe('a refusal', () => {
  it('changes nothing, shows until the next edit, and is announced once', async () => {
    const onChange = vi.fn();
    const { input, part } = mountField({ type: 'digits' }, { onChange });
    const spoken = listenTo(document.querySelector('[data-fieldwright=announcer]'));
    await keys('kkk');
    await expect.poll(() => spoken).toEqual(['Not added: only digits fit here']);
    expect([input.value, part('notice').textContent, onChange.mock.calls]).toEqual([
      '',
      spoken[0],
      [],
    ]);
    await keys('1');
    expect(part('notice')).toBeNull();
  });

  it('is in the language of the app', async () => {
    const { input, part } = mount(
      <FieldwrightProvider {...de}>
        <CustomTextField viewModel={{ type: 'date' }} />
      </FieldwrightProvider>,
    );
    await userEvent.type(input, 'k');
    expect([input.placeholder, part('notice').textContent]).toEqual([
      'TT.MM.JJJJ',
      'Nicht eingefügt: hier passen nur Ziffern',
    ]);
  });

  it('ends a paste of a megabyte', async () => {
    const { input, part } = mountField({ type: 'pin6' });
    fill(input, '1234567890'.repeat(105_000), 'input');
    await expect
      .poll(() => part('notice')?.textContent)
      .toBe('Not added: there is no room for more');
    expect(input.value).toBe('');
  });
});

describe('history', () => {
  it('follows historyUndo and historyRedo, each as one change', async () => {
    const { input, values } = mountField({ type: 'creditCard' }, { defaultValue: '42425678' });
    placeCaret(input, 6);
    await keys('{Backspace}');
    const states = ['historyUndo', 'historyRedo'].map((inputType) => {
      input.dispatchEvent(
        new InputEvent('beforeinput', { inputType, bubbles: true, cancelable: true }),
      );
      return textAndCaret(input);
    });
    expect(states).toEqual(['4242 5|678', '4242| 678']);
    expect(values()).toEqual(['4242678', '42425678', '4242678']);
  });

  it('goes back through the tidying on blur, and through a clear', async () => {
    const { input, part } = mountField({ type: 'currency', clearButton: 'always' });
    await keys('007');
    input.blur();
    expect(input.value).toBe('7.00');
    await userEvent.click(part('clear'));
    await undo();
    expect(input.value).toBe('7.00');
    await undo();
    expect(input.value).toBe('007');
    await redo();
    expect(input.value).toBe('7.00');
  });

  it('is capped', async () => {
    const { input } = mountField({ type: 'digits' });
    for (let count = 1; count <= 520; count++) fill(input, String(count), 'input');
    for (let count = 0; count < 520; count++)
      input.dispatchEvent(new InputEvent('beforeinput', { inputType: 'historyUndo' }));
    expect(input.value).toBe('20');
  });
});

describe('a parent that holds the value', () => {
  function Parent({ store, type, initial, onRender }) {
    const [value, setValue] = useState(initial);
    onRender?.(setValue);
    const onValueChange = (next) => setTimeout(() => setValue(store(next)), 20);
    return <CustomTextField viewModel={{ type }} {...{ value, onValueChange }} />;
  }

  it.each([
    ['a number', Number, 1005.05],
    ['a number’s string', (value) => String(Number(value)), '1005.05'],
    ['the value', String, '1005.05'],
  ])('as %s leaves unfinished zeros alone', async (_name, store, initial) => {
    for (const [type, tidied] of [
      ['decimal', '5'],
      ['currency', '5.00'],
    ]) {
      const { input } = mount(<Parent {...{ store, type, initial }} />);
      placeCaret(input, 8);
      await keys('{Backspace}{Home}{Delete}');
      await pause(100);
      expect(textAndCaret(input)).toBe('|005.0');
      input.blur();
      expect(input.value).toBe(tidied);
    }
  });

  it('writes values, and one that is none is not guessed at', async () => {
    let write;
    const { input } = mount(
      <Parent store={String} type="currency" initial="" onRender={(set) => (write = set)} />,
    );
    for (const [value, text, isValid] of [
      [1e21, '1,000,000,000,000,000,000,000.00', true],
      [0.1, '0.10', true],
      ['1047,25', '1047,25', false],
    ]) {
      write(value);
      await pause(80);
      expect([input.value, input.validity.valid]).toEqual([text, isValid]);
    }
  });
});

it('goes back to the default, laid out, on reset', async () => {
  const { input, find, values, part } = mountField(
    { type: 'currency', locale: 'de-DE' },
    { defaultValue: '1047.5' },
  );
  expect([input.value, values()]).toEqual(['1.047,50', []]);
  await keys('{Home}9k');
  await userEvent.click(find('[type=reset]'));
  await expect.poll(() => values().at(-1)).toBe('1047.50');
  expect([input.value, part('notice')]).toEqual(['1.047,50', null]);
});

it('reads one pasted digit as it stands, with centsFirst', async () => {
  const paste = await copy('5');
  const { input } = mountField({ type: 'currency', centsFirst: true });
  await paste();
  expect(input.value).toBe('5.00');
});

it('keeps an impossible date, with an error that says why', async () => {
  const { input, part } = mountField({ type: 'date', displayFormat: 'dd/MM/yyyy' });
  await keys('31062027{Tab}');
  await expect
    .poll(() => part('error').textContent)
    .toBe('Enter a day from 1 to 30 for that month');
  expect(input.value).toBe('31/06/2027');
});

it('names the currency and the brand to screen readers', async () => {
  const { find } = mount(
    <>
      <CustomTextField viewModel={{ type: 'currency', currency: 'EUR', locale: 'de-DE' }} />
      <CustomTextField viewModel={{ type: 'creditCard' }} defaultValue="5555" />
    </>,
  );
  expect(await describedToScreenReaders()).toEqual(['€', 'Mastercard']);
  expect(find('input').nextElementSibling.textContent).toBe('€');
});

describe.each([
  ['useMask', (mask) => useMask(mask)],
  ['useValidated', (mask) => useValidated({ mask })],
])('%s', (_name, useMasked) => {
  function Masked({ makeMask, ...props }) {
    const { inputProps, value, notice } = useMasked(makeMask());
    return (
      <>
        <input {...mergeProps(props, inputProps)} />
        <output>{notice ?? value}</output>
      </>
    );
  }
  const phone = () => patternMask('(###) ###-####');

  it('takes an inline mask, on an input that React controls', async () => {
    function Owner() {
      const [text, setText] = useState('(202) 5');
      return (
        <Masked makeMask={phone} value={text} onChange={(event) => setText(event.target.value)} />
      );
    }
    const { input, find } = mount(<Owner />);
    placeCaret(input, 2);
    await keys('99');
    expect([textAndCaret(input), find('output').textContent]).toEqual(['(299|) 025', '299025']);
    await keys('k');
    expect([textAndCaret(input), find('output').textContent]).toEqual([
      '(299|) 025',
      'Not added: only digits fit here',
    ]);
    await undo();
    expect([textAndCaret(input), input.inputMode, input.dir]).toEqual([
      '(2|02) 5',
      'numeric',
      'ltr',
    ]);
  });

  it('lays out a default, and reports no change', async () => {
    const onChange = vi.fn();
    const { input, find } = mount(
      <Masked makeMask={phone} defaultValue="2025550143" onChange={onChange} />,
    );
    await pause();
    expect([input.value, find('output').textContent, onChange.mock.calls]).toEqual([
      '(202) 555-0143',
      '2025550143',
      [],
    ]);
  });

  it.each([
    ['text', (text) => text, '(202) 555-0143'],
    ['digits', (text) => text.replace(/\D/g, ''), '2025550143'],
  ])('settles with an owner that starts from digits, and keeps %s', async (_kind, keep, shown) => {
    function Owner() {
      const [text, setText] = useState('2025550143');
      return (
        <Masked
          makeMask={phone}
          value={text}
          onChange={(event) => setText(keep(event.target.value))}
        />
      );
    }
    const { input, find } = mount(<Owner />);
    await pause(100);
    expect([input.value, find('output').textContent]).toEqual([shown, '2025550143']);
  });

  it('keeps the value when the mask changes', async () => {
    const withFormat = (displayFormat) => <Masked makeMask={() => dateMask({ displayFormat })} />;
    const { input, find, render } = mount(withFormat('dd/MM/yyyy'));
    await userEvent.type(input, '03042027');
    render(withFormat('MM/dd/yyyy'));
    await pause();
    expect([input.value, find('output').textContent]).toEqual(['04/03/2027', '2027-04-03']);
  });

  it('keeps the value when the locale changes', async () => {
    const inLocale = (locale) => (
      <FieldwrightProvider locale={locale}>
        <Masked makeMask={moneyMask} />
      </FieldwrightProvider>
    );
    const { input, find, render } = mount(inLocale('en-US'));
    await userEvent.type(input, '1047');
    render(inLocale('de-DE'));
    await pause();
    expect([input.value, find('output').textContent]).toEqual(['1.047,00', '1047.00']);
  });
});

it('shares its pipeline with a limit', async () => {
  function Limited() {
    const limit = useCharacterLimit({ limit: 7 });
    return (
      <input {...mergeProps(limit.inputProps, useMask(patternMask('##-##-##-##')).inputProps)} />
    );
  }
  const paste = await copy('5 6 7 8');
  const { input } = mount(<Limited />);
  await userEvent.type(input, '12{ArrowLeft}');
  await paste();
  expect(textAndCaret(input)).toBe('15-67|-2');
});

it('can be given a mask, and lose it, while mounted', async () => {
  const withType = (type) => <CustomTextField viewModel={{ type }} />;
  const { input, render } = mount(withType('text'));
  await userEvent.type(input, '2025');
  render(withType('phoneUs'));
  await keys('5');
  expect(textAndCaret(input)).toBe('(202) 55|');
  render(withType('text'));
  await keys('k');
  expect(input.value).toBe('20255k');
});
