import { Dialog as BaseDialog } from '@base-ui/react/dialog';
import { CustomTextField } from '@fieldwright/react';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import MuiDialog from '@mui/material/Dialog';
import { Dialog as RadixDialog } from 'radix-ui';
import { useEffect, useRef, useState, version } from 'react';
import { Dialog as AriaDialog, Modal as AriaModal } from 'react-aria-components';
import { describe, expect, it, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { centreOf, keys, mount, pause } from '../../../../tests/support/browser.tsx';

vi.setConfig({ testTimeout: 40_000 });

const SLOW = { timeout: 10_000 };

/** Too small for any popup, and a containing block for what is fixed. */
const CRAMPED = {
  position: 'fixed',
  top: 20,
  left: '50%',
  width: 340,
  height: 130,
  margin: 0,
  overflow: 'hidden',
  transform: 'translateX(-50%)',
  background: 'white',
};

function Native({ onClose, children }) {
  const ref = useRef(null);
  useEffect(() => ref.current.showModal(), []);
  return (
    <dialog ref={ref} style={CRAMPED} onClose={onClose} onCancel={onClose}>
      {children}
    </dialog>
  );
}

const HOSTS = {
  'a native dialog': Native,
  Radix: ({ onClose, children }) => (
    <RadixDialog.Root open onOpenChange={onClose}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay style={{ position: 'fixed', inset: 0 }} />
        <RadixDialog.Content style={CRAMPED} aria-describedby={undefined}>
          <RadixDialog.Title hidden>Trip</RadixDialog.Title>
          {children}
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  ),
  MUI: ({ onClose, children }) => (
    <MuiDialog open onClose={onClose} slotProps={{ paper: { style: CRAMPED } }}>
      {children}
    </MuiDialog>
  ),
  'Base UI': ({ onClose, children }) => (
    <BaseDialog.Root open onOpenChange={onClose}>
      <BaseDialog.Portal>
        <BaseDialog.Backdrop style={{ position: 'fixed', inset: 0 }} />
        <BaseDialog.Popup style={CRAMPED}>{children}</BaseDialog.Popup>
      </BaseDialog.Portal>
    </BaseDialog.Root>
  ),
  'React Aria': ({ onClose, children }) => (
    <AriaModal isOpen isDismissable onOpenChange={onClose} style={CRAMPED}>
      <AriaDialog aria-label="Trip">{children}</AriaDialog>
    </AriaModal>
  ),
};

const items = Array.from({ length: 60 }, (_item, index) => `City ${index}`);

const part = (name) => document.querySelector(`[data-part=${name}]`);

const POPUPS = {
  calendar: {
    field: <DateField defaultValue="2027-03-09" />,
    opener: 'calendar-button',
    content: 'day',
  },
  list: {
    field: <SearchPicker viewModel={{ label: 'City', items }} />,
    opener: 'input',
    content: 'item',
  },
  'search dialog': {
    field: <SearchPicker viewModel={{ label: 'City', items, presentation: 'dialog' }} />,
    opener: 'input',
    content: 'item',
  },
  error: {
    field: <CustomTextField error="No" viewModel={{ errorDisplay: 'button' }} />,
    opener: 'error-button',
    content: 'error-popover',
  },
};

async function open(name) {
  const { opener, content } = POPUPS[name];
  await userEvent.click(part(opener));
  await expect.poll(() => isOpen(name), SLOW).toBe(true);
  return part(content);
}

const isOpen = (name) => !!part(POPUPS[name].content)?.checkVisibility();

function App({ Host, children }) {
  const [isShown, setShown] = useState(true);
  return (
    isShown && (
      <Host onClose={() => setShown(false)}>
        <form>
          <input id="first" aria-label="First" />
          {children}
        </form>
      </Host>
    )
  );
}

const isHostOpen = () => !!document.getElementById('first')?.checkVisibility();

/** As Safari sends it, after `compositionend`. Returns whether the browser would act on it. */
const sendImeKey = (key) =>
  document.activeElement.dispatchEvent(
    // oxlint-disable-next-line typescript/no-deprecated
    new KeyboardEvent('keydown', { key, keyCode: 229, bubbles: true, cancelable: true }),
  );

describe.each(Object.entries(HOSTS))('inside %s', (_name, Host) => {
  async function show(name) {
    mount(<App Host={Host}>{POPUPS[name].field}</App>);
    await expect.poll(isHostOpen).toBe(true);
    return open(name);
  }

  it.each(Object.keys(POPUPS))('Escape closes the %s, and then the dialog', async (name) => {
    await show(name);
    expect([sendImeKey('Escape'), await pause(), isOpen(name)]).toEqual([false, undefined, true]);
    await keys('{Escape}');
    await pause();
    expect([isOpen(name), isHostOpen()]).toEqual([false, true]);

    await open(name);
    part(name === 'search dialog' ? 'close' : POPUPS[name].opener).focus();
    await keys('{Escape}');
    await pause();
    expect([isOpen(name), isHostOpen()]).toEqual([false, true]);
    expect(document.activeElement).toBe(part(POPUPS[name].opener));
    await keys('{Escape}');
    await expect.poll(isHostOpen).toBe(false);
  });

  it.each(['list', 'search dialog'])('the %s is scrolled and chosen from', async (name) => {
    await show(name);
    const list = part('list');
    const point = centreOf(list);
    await cdp().send('Input.dispatchMouseEvent', {
      ...point,
      type: 'mouseWheel',
      deltaX: 0,
      deltaY: 200,
    });
    await expect.poll(() => list.scrollTop, SLOW).toBeGreaterThan(100);
    await pause(300);
    const before = list.scrollTop;
    const touch = (type, touchPoints) =>
      cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', [point]);
    for (const step of [20, 40, 60]) await touch('touchMove', [{ ...point, y: point.y - step }]);
    await pause(200);
    await touch('touchEnd', []);
    await expect.poll(() => list.scrollTop, SLOW).toBeGreaterThan(before);

    await keys('42');
    await page.getByRole('option', { name: 'City 42' }).click();
    await pause();
    expect([part('input').value, isOpen(name), isHostOpen()]).toEqual(['City 42', false, true]);
    expect(document.activeElement).toBe(part('input'));
  });

  it('the calendar hangs under its field, is picked from, and is left by Tab', async () => {
    await show('calendar');
    const [box, popover] = ['box', 'popover'].map((each) => part(each).getBoundingClientRect());
    expect(Math.round(popover.top - box.bottom)).toBe(6);
    await page.getByRole('button', { name: /March 30, 2027/ }).click();
    expect([part('input').value, isHostOpen()]).toEqual(['03/30/2027', true]);

    await open('calendar');
    await keys('{Shift>}{Tab}{/Shift}');
    expect(document.activeElement).toBe(part('next'));
    await keys('{Tab}{Tab}');
    // Past the end of a native dialog, focus goes to the browser.
    if (Host === Native) return;
    await expect
      .poll(() => [document.activeElement.id, isOpen('calendar')])
      .toEqual(['first', false]);
  });

  it('Tab goes round in the search dialog', async () => {
    await show('search dialog');
    const stops = [];
    for (const key of ['{Tab}', '{Tab}', '{Shift>}{Tab}{/Shift}', '{Shift>}{Tab}{/Shift}']) {
      await keys(key);
      stops.push(document.activeElement.ariaLabel);
    }
    expect(stops).toEqual(['Close', 'Search', 'Close', 'Search']);
  });
});

it("an error's popover stays when its dialog takes focus, and goes when another field does", async () => {
  mount(<App Host={HOSTS.Radix}>{POPUPS.error.field}</App>);
  await expect.poll(isHostOpen).toBe(true);
  await open('error');
  document.querySelector('[role=dialog]').focus();
  await pause();
  expect(isOpen('error')).toBe(true);
  document.getElementById('first').focus();
  await expect.poll(() => isOpen('error')).toBe(false);
});

describe("an ancestor's handlers", () => {
  const EVENTS =
    'Close Cancel Toggle Change Input KeyDown KeyUp Click Submit MouseDown PointerDown PointerUp Select'
      .split(' ')
      .concat(version.startsWith('18.') ? [] : 'BeforeToggle');

  function spyAround(name) {
    const heard = [];
    const note = ({ type, target }) =>
      heard.push(`${type} ${target.closest('[popover],dialog') ? 'in the popup' : 'in the field'}`);
    const handlers = Object.fromEntries(EVENTS.map((type) => [`on${type}`, note]));
    mount(<form {...handlers}>{POPUPS[name].field}</form>);
    return { heard, ofPopup: () => heard.filter((each) => each.endsWith('popup')) };
  }

  it('hear nothing of a calendar but the change of its field', async () => {
    const { heard, ofPopup } = spyAround('calendar');
    await open('calendar');
    await keys('{ArrowRight}');
    await userEvent.selectOptions(part('calendar').querySelector('select'), 'May');
    await page.getByRole('button', { name: /May 3, 2027/ }).click();
    await pause();
    expect([ofPopup(), heard.filter((each) => each.startsWith('change'))]).toEqual([
      [],
      ['change in the field'],
    ]);
  });

  it.each(['list', 'search dialog'])('hear nothing of a %s', async (name) => {
    const { ofPopup } = spyAround(name);
    await open(name);
    await keys('4{ArrowDown}');
    await page.getByRole('option', { name: 'City 41' }).click();
    await open(name);
    await keys('{ArrowDown}{Enter}');
    await pause();
    expect([isOpen(name), ofPopup()]).toEqual([false, []]);
  });

  it('hear nothing when the browser closes a search dialog or a calendar', async () => {
    const dialog = spyAround('search dialog');
    await open('search dialog');
    part('dialog').requestClose();
    await expect.poll(() => part('dialog')).toBeNull();
    const calendar = spyAround('calendar');
    await open('calendar');
    part('popover').hidePopover();
    await expect.poll(() => part('calendar')).toBeNull();
    expect([dialog.ofPopup(), calendar.ofPopup()]).toEqual([[], []]);
    expect(document.activeElement).toBe(part('calendar-button'));
  });

  it("hear nothing of an error's popover", async () => {
    const { ofPopup } = spyAround('error');
    await userEvent.click(await open('error'));
    await keys('{Escape}');
    await pause();
    expect(ofPopup()).toEqual([]);
  });
});
