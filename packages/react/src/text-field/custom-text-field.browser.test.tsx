import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  compose,
  createForm,
  emulateMedia,
  keys,
  mount,
  pause,
  placeCaret,
  slowClick,
  textAndCaret,
  undo,
} from '../../../../tests/support/browser.tsx';
import { CustomTextField, TextArea } from '../index.ts';

const rectOf = (element) => element.getBoundingClientRect().toJSON();
const TRANSPARENT = 'rgba(0, 0, 0, 0)';

describe('reveal', () => {
  it('keeps focus and caret, and turns spellcheck off', async () => {
    const onFocusStateChange = vi.fn();
    const view = mount(
      <CustomTextField
        viewModel={{ type: 'password', spellCheck: true }}
        onFocusStateChange={onFocusStateChange}
      />,
    );
    view.input.focus();
    await keys('secret{ArrowLeft}{ArrowLeft}');
    for (const type of ['text', 'password']) {
      await userEvent.click(view.part('reveal'));
      await pause(60);
      expect([view.input.type, view.input.spellcheck, textAndCaret(view.input)]).toEqual([
        type,
        type !== 'text',
        'secr|et',
      ]);
    }
    expect(onFocusStateChange.mock.calls).toEqual([['active']]);
  });

  it('works by keyboard, and hides again on submit', async () => {
    const { Form } = createForm();
    const view = mount(
      <Form>
        <CustomTextField viewModel={{ type: 'password' }} />
      </Form>,
    );
    view.input.focus();
    await keys('a{Tab} ');
    expect([view.input.type, document.activeElement]).toEqual(['text', view.part('reveal')]);
    await keys('{Tab}{Enter}');
    expect(view.input.type).toBe('password');
  });
});

describe.each([0, 20])('clearing, with limit %i', (limit) => {
  it.each(['always', 'whileEditing'])(
    'by the %s button is one change, keeps focus and can be undone',
    async (clearButton) => {
      const onValueChange = vi.fn();
      const onBlur = vi.fn();
      const view = mount(
        <CustomTextField
          viewModel={{ clearButton, limit }}
          onValueChange={onValueChange}
          onBlur={onBlur}
        />,
      );
      view.input.focus();
      await keys('hello');
      onValueChange.mockClear();
      await slowClick(view.part('clear'), 50);
      expect(onValueChange.mock.calls.map(([value]) => value)).toEqual(['']);
      expect(onBlur).not.toHaveBeenCalled();
      await undo();
      expect(view.input.value).toBe('hello');
    },
  );

  it('works in mid-composition, as on Android', async () => {
    const onValueChange = vi.fn();
    const view = mount(
      <CustomTextField
        viewModel={{ clearButton: 'always', limit }}
        onValueChange={onValueChange}
      />,
    );
    view.input.focus();
    await keys('a ');
    await compose('wor');
    await slowClick(view.part('clear'), 0);
    await keys('x'.repeat(21));
    expect(view.input.value).toBe('x'.repeat(limit || 21));
    expect(onValueChange.mock.lastCall[0]).toBe(view.input.value);
  });

  it('on focus can be undone', async () => {
    const view = mount(
      <CustomTextField defaultValue="old" viewModel={{ clearsOnFocus: true, limit }} />,
    );
    await userEvent.click(view.input);
    expect(view.input.value).toBe('');
    await undo();
    expect(view.input.value).toBe('old');
  });
});

it('does not clear on focus from an error, or from its own button', async () => {
  const { Form } = createForm();
  const view = mount(
    <Form>
      <CustomTextField
        defaultValue="short"
        viewModel={{ type: 'newPassword', clearsOnFocus: true }}
      />
    </Form>,
  );
  await userEvent.click(view.find('[type=submit]'));
  await keys('{Tab}{Shift>}{Tab}{/Shift}');
  expect([document.activeElement, view.input.value]).toEqual([view.input, 'short']);
});

it('lets Tab reach a toggle that shows only while editing', async () => {
  const trailingView = { text: 'Aa', mode: 'whileEditing', defaultSelected: false };
  const view = mount(
    <>
      <CustomTextField viewModel={{ trailingView }} />
      <button>Next</button>
    </>,
  );
  view.input.focus();
  await keys('{Tab} ');
  expect(view.part('trailing')).toHaveAttribute('aria-pressed', 'true');
  await keys('{Tab}');
  expect(view.part('trailing')).toBeNull();
});

describe('the look', () => {
  it.each(['rounded', 'line', 'bezel', 'none'])(
    '%s shows focus without moving anything',
    async (borderStyle) => {
      const view = mount(<CustomTextField viewModel={{ label: 'Name', borderStyle }} />);
      const layout = () => ['root', 'box', 'input'].map((name) => rectOf(view.part(name)));
      const box = getComputedStyle(view.part('box'));
      const before = layout();
      expect(box.boxShadow).toBe('none');
      expect(box.borderTopColor === TRANSPARENT).toBe(['rounded', 'none'].includes(borderStyle));
      view.input.focus();
      await expect.poll(() => box.boxShadow).not.toBe('none');
      await expect.poll(() => box.borderTopColor === TRANSPARENT).toBe(borderStyle === 'none');
      expect(layout()).toEqual(before);
    },
  );

  it.each(['ltr', 'rtl'])('keeps long text clear of the views, in reading order (%s)', (dir) => {
    const viewModel = {
      type: 'password',
      leadingView: { text: 'Key' },
      trailingView: { text: 'kg', padding: 10 },
      clearButton: 'always',
      limit: 99,
    };
    const view = mount(
      <div dir={dir} style={{ width: 320 }}>
        <CustomTextField viewModel={viewModel} defaultValue={'x'.repeat(80)} />
      </div>,
    );
    const rects = ['leading', 'input', 'clear', 'counter', 'reveal', 'trailing'].map((name) =>
      rectOf(view.part(name)),
    );
    const box = rectOf(view.part('box'));
    const inner = (dir === 'ltr' ? rects : rects.toReversed()).flatMap(({ left, right }) => [
      left,
      right,
    ]);
    const edges = [box.left, ...inner, box.right];
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
    expect(box.width).toBe(320);
    expect(
      Math.min(rects[2].width, rects[2].height, rects[4].width, rects[4].height),
    ).toBeGreaterThanOrEqual(24);
  });

  it.each([CustomTextField, TextArea])(
    "takes the view model's colours, alignment and inset (%#)",
    (Component) => {
      const viewModel = {
        textColor: 'rgb(1, 1, 1)',
        counterColor: 'rgb(2, 2, 2)',
        placeholderColor: 'rgb(3, 3, 3)',
        placeholder: 'Hi',
        textAlign: 'center',
        inset: { x: 30, y: 20 },
        limit: 5,
      };
      const view = mount(<Component viewModel={viewModel} />);
      expect(getComputedStyle(view.input)).toMatchObject({
        color: 'rgb(1, 1, 1)',
        textAlign: 'center',
        paddingTop: '20px',
        fontSize: '16px',
      });
      expect(getComputedStyle(view.part('counter')).color).toBe('rgb(2, 2, 2)');
      expect(getComputedStyle(view.input, '::placeholder').color).toBe('rgb(3, 3, 3)');
      expect(rectOf(view.input).left - rectOf(view.part('box')).left).toBe(31);
    },
  );

  it('focuses the input from a press on an icon', async () => {
    const view = mount(
      <CustomTextField viewModel={{ leadingView: { icon: '@', tintColor: 'rgb(4, 4, 4)' } }} />,
    );
    await slowClick(view.part('icon'), 0);
    expect(document.activeElement).toBe(view.input);
    expect(getComputedStyle(view.part('icon')).color).toBe('rgb(4, 4, 4)');
  });

  it('shows focus and errors by lines in forced colours', async () => {
    await emulateMedia('forced-colors', 'active');
    const view = mount(<CustomTextField error="No" />);
    placeCaret(view.input, 0);
    const box = getComputedStyle(view.part('box'));
    await expect.poll(() => [box.outlineStyle, box.borderTopStyle]).toEqual(['solid', 'dashed']);
  });
});
