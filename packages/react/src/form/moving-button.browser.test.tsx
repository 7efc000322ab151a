import { field, group, minLength } from '@fieldwright/core';
import { CustomTextField, ErrorSummary, SubmitButton } from '@fieldwright/react';
import { useState } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { centreOf, createForm, mount, pause } from '../../../../tests/support/browser.tsx';
import {
  button,
  createGate,
  mountForm,
  named,
  Text,
  submittedTo,
} from '../../../../tests/support/form-page.tsx';

const mouse = (type, point) =>
  cdp().send('Input.dispatchMouseEvent', { ...point, type, button: 'left', clickCount: 1 });

async function click(element, meanwhile?) {
  const point = centreOf(element);
  await mouse('mousePressed', point);
  await meanwhile?.();
  await pause(60);
  await mouse('mouseReleased', point);
}

async function tap(element, meanwhile?) {
  await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: true });
  onTestFinished(async () => {
    await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: false });
  });
  await cdp().send('Input.dispatchTouchEvent', {
    type: 'touchStart',
    touchPoints: [centreOf(element)],
  });
  await meanwhile?.();
  await pause(30);
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

const LONG = 'A long message. '.repeat(30);
const ROOM = <div style={{ height: 300 }} />;

/** A field with a hint of the app's own, which goes as the field is left. */
function Hinted({ children }) {
  const [isShown, setShown] = useState(false);
  return (
    <div onFocus={() => setShown(true)} onBlur={() => setShown(false)}>
      {children}
      {isShown && <div style={{ height: 100 }} />}
    </div>
  );
}

function mountOne(declared, { below = ROOM, Around = 'div' } = {}) {
  const [onSubmit, submitEvents] = [vi.fn(), vi.fn()];
  const draw = ({ a }) => (
    <>
      <ErrorSummary />
      <Around>
        <Text of={a} />
      </Around>
      <SubmitButton>Send</SubmitButton>
      {below}
    </>
  );
  const view = mountForm(group({ a: declared }), { onSubmit }, draw, { onSubmit: submitEvents });
  const expectOneSubmit = async () => {
    await expect.poll(() => submitEvents.mock.calls.length).toBe(1);
    await pause(100);
    expect(submitEvents).toHaveBeenCalledOnce();
  };
  return { ...view, onSubmit, submitEvents, expectOneSubmit };
}

describe.each([
  ['a click', click],
  ['a tap', tap],
])('%s submits once', (_name, pressOn) => {
  it.each([
    ['a mask', field({ type: 'currency' }), '75$', '75.00'],
    ['a limit', field({ limit: 2 }), 'abc', 'ab'],
  ])('after %s has refused a key', async (_stage, declared, text, value) => {
    const { onSubmit, expectOneSubmit } = mountOne(declared);
    await userEvent.type(named('a'), text);
    await pressOn(button('Send'));
    await expectOneSubmit();
    expect(submittedTo(onSubmit)).toEqual([{ a: value }]);
  });

  it('when leaving the field brings an error', async () => {
    const { expectOneSubmit } = mountOne(
      field({ rules: [minLength(3)], messages: { minLength: LONG } }),
    );
    await userEvent.type(named('a'), 'x');
    await pressOn(button('Send'));
    await expectOneSubmit();
  });

  it.each([
    ['nothing', ROOM],
    [
      'a reset button',
      <button key="" type="reset" style={{ display: 'block', width: 300, height: 300 }}>
        Reset
      </button>,
    ],
    [
      'a disabled button',
      <button key="" disabled style={{ display: 'block', width: 300, height: 300 }}>
        Off
      </button>,
    ],
  ])(
    "when the app's own hint goes on blur, and %s takes the button's place",
    async (_what, below) => {
      const { onSubmit, expectOneSubmit } = mountOne(field(), { Around: Hinted, below });
      await userEvent.type(named('a'), 'x');
      await pressOn(button('Send'));
      await expectOneSubmit();
      expect([submittedTo(onSubmit), named('a').value]).toEqual([[{ a: 'x' }], 'x']);
    },
  );

  it.each([
    ["the form's message", { '': LONG }],
    ['an error and the summary', { a: LONG.slice(0, 100) }],
  ])('when %s goes while the button is down', async (_what, errors) => {
    const { form, expectOneSubmit, find } = mountOne(field({ initialValue: 'x' }));
    form.setErrors(errors);
    await expect.poll(() => find('form').textContent).toContain('A long');
    await pressOn(button('Send'), () => form.setErrors({}));
    await expectOneSubmit();
  });

  it('when a check answers while the button is down', async () => {
    const check = createGate();
    const { expectOneSubmit } = mountOne(field({ asyncRules: check.wait }));
    await userEvent.type(named('a'), 'x{Tab}');
    await pressOn(button('Send'), () => check.open(LONG));
    await expectOneSubmit();
  });

  it('in a plain form', async () => {
    const { Form, posts } = createForm();
    mount(
      <Form>
        <Hinted>
          <CustomTextField name="a" />
        </Hinted>
      </Form>,
    );
    await userEvent.type(named('a'), 'x');
    await pressOn(button('Send'));
    await expect.poll(() => posts).toEqual([{ a: 'x' }]);
  });
});

it.each([
  ['stays', 'div'],
  ['moves', Hinted],
])('submits nothing when the mouse is dragged off a button that %s', async (_what, Around) => {
  const { submitEvents } = mountOne(field(), { Around });
  await userEvent.type(named('a'), 'x');
  const point = centreOf(button('Send'));
  await mouse('mousePressed', point);
  await mouse('mouseReleased', { x: point.x, y: point.y + 80 });
  await pause(100);
  expect(submitEvents).not.toHaveBeenCalled();
});

describe("a control of the app's own that moves", () => {
  async function mountBelowHint(control) {
    const view = mount(
      <>
        <Hinted>
          <CustomTextField name="a" />
        </Hinted>
        {control}
        {ROOM}
      </>,
    );
    await userEvent.type(named('a'), 'x');
    return view.find('#own');
  }

  it('gets the keys that were held, or a link would open over the form', async () => {
    const clicks = [];
    const onClick = (event) => {
      event.preventDefault();
      clicks.push({ ctrlKey: event.ctrlKey, shiftKey: event.shiftKey });
    };
    const link = await mountBelowHint(
      <a id="own" href="/terms" onClick={onClick}>
        Terms
      </a>,
    );
    const point = { ...centreOf(link), modifiers: 2 };
    await mouse('mousePressed', point);
    await pause(60);
    await mouse('mouseReleased', point);
    await expect.poll(() => clicks).toEqual([{ ctrlKey: true, shiftKey: false }]);
  });

  it('is clicked in a drawing too', async () => {
    const onClick = vi.fn();
    const shape = await mountBelowHint(
      <svg width={30} height={30}>
        {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- a drawing has no button */}
        <rect id="own" role="button" width={30} height={30} onClick={onClick} />
      </svg>,
    );
    await click(shape);
    await expect.poll(() => onClick.mock.calls.length).toBe(1);
  });

  it('gets no click if it has acted on the press, as a stepper does', async () => {
    function Stepper() {
      const [count, setCount] = useState(0);
      const onPointerDown = (event) => {
        event.preventDefault();
        setCount(count + 1);
      };
      // A click with no count is a key's.
      const onClick = ({ detail }) => detail === 0 && setCount(count + 1);
      return (
        <div style={{ paddingTop: count && 100 }}>
          <button id="own" onPointerDown={onPointerDown} onClick={onClick}>
            {count}
          </button>
        </div>
      );
    }
    const stepper = await mountBelowHint(<Stepper />);
    await click(stepper);
    await pause(100);
    expect(stepper.textContent).toBe('1');
  });

  it('is not clicked once it is disabled', async () => {
    const onClick = vi.fn();
    const own = await mountBelowHint(<input id="own" type="checkbox" />);
    own.addEventListener('click', onClick);
    await click(own, () => own.setAttribute('disabled', ''));
    await pause(100);
    expect([onClick.mock.calls.length, own.checked]).toEqual([0, false]);
  });

  it('is not clicked when the person scrolls it away', async () => {
    const onClick = vi.fn();
    const { find } = mount(
      <div id="list" style={{ height: 200, overflow: 'auto' }}>
        <CustomTextField name="a" />
        <button onClick={onClick}>Delete</button>
        <div style={{ height: 900 }} />
      </div>,
    );
    const point = centreOf(button('Delete'));
    await click(button('Delete'), async () => {
      const wheel = { ...point, type: 'mouseWheel', deltaX: 0, deltaY: 200 } as const;
      await cdp().send('Input.dispatchMouseEvent', wheel);
      await expect.poll(() => find('#list').scrollTop).toBeGreaterThan(50);
    });
    await pause(100);
    expect(onClick).not.toHaveBeenCalled();
  });
});
