import { check, pause, settle, until } from '../check.ts';

const PRESSABLE = 'input:not([type=hidden]), textarea, button, [role=textbox]';

/** Presses all that the control shows, and keys at whatever takes focus. Nothing may come of it. */
async function tryToChange(page) {
  const { user, entry } = page;
  // A name that is still loading would look like a change.
  await page.shows(page.first);
  const shown = entry.read(page);
  async function attempt(what, action) {
    await action();
    await settle();
    check(`After ${what}, the control shows`, entry.read(page), shown);
    check(`After ${what}, a popup is open`, page.hasPopup(), false);
  }
  const isShown = (element) => element.checkVisibility() && !element.closest('[aria-hidden=true]');
  for (const element of page.findAll(PRESSABLE).filter(isShown))
    await attempt(`a click on <${element.localName}>`, () => user.clickAt(element));

  page.byId('before').focus();
  await user.press('Tab');
  if (page.focus() !== 'control') return;
  await attempt('typing', () => user.type('q'));
  for (const key of ['Backspace', 'ArrowDown']) await attempt(key, () => user.press(key));
}

async function checkTabSkipsIt(page) {
  page.byId('before').focus();
  await page.user.press('Tab');
  await page.hasFocusOn('after');
}

export const DISABLED = [
  {
    name: 'keeps and posts its value in a disabled fieldset, and works once that is enabled',
    async run(page) {
      await page.show({ initialValue: page.first.value, isFieldsetDisabled: true });
      await tryToChange(page);
      await checkTabSkipsIt(page);
      await page.submits(page.first);
      await page.update({ isFieldsetDisabled: false });
      await page.enter(page.second);
      await page.submits(page.first, page.second);
    },
  },
  {
    name: 'opens at the first press once enabled, though it was pressed while disabled',
    needs: 'openPopup',
    async run(page) {
      await page.show({ isFieldsetDisabled: true });
      const opener = page.find('button[aria-expanded]') ?? page.control;
      await page.user.clickAt(opener);
      // Longer than a kit waits for the click, which a disabled button doesn't get.
      await pause(200);
      await page.update({ isFieldsetDisabled: false });
      check('A popup is open', page.hasPopup(), false);
      await page.user.click(opener);
      await until('A popup is open', page.hasPopup);
    },
  },
  {
    name: 'keeps and posts what was entered when its fieldset is disabled later',
    async run(page) {
      await page.show();
      await page.enter(page.first);
      // As an app's own fieldset does, which doesn't render what is in it again.
      page.byId('scope').disabled = true;
      await settle();
      await tryToChange(page);
      await page.submits(page.first);
    },
  },
  {
    name: 'drops its error and stops no submit while its fieldset is disabled',
    async run(page) {
      await page.show({ required: true });
      await page.isBlocked();
      await page.update({ isFieldsetDisabled: true });
      await page.showsError(false);
      await page.submit();
      await until('Posts', () => page.log.posts.splice(0).length, 1);
      await page.update({ isFieldsetDisabled: false });
      await page.isBlocked();
    },
  },
  {
    name: 'keeps and posts its value under `disabled`',
    async run(page) {
      await page.show({ initialValue: page.first.value, controlProps: { disabled: true } });
      await tryToChange(page);
      await checkTabSkipsIt(page);
      await page.submits(page.first);
    },
  },
];

export const READ_ONLY = [
  {
    name: 'takes focus, keeps and posts its value, and works once it is not',
    needs: 'readOnly',
    async run(page) {
      await page.show({ initialValue: page.first.value, controlProps: { readOnly: true } });
      await tryToChange(page);
      await page.hasFocusOn('control');
      await page.submits(page.first);
      await page.update({ controlProps: {} });
      await page.enter(page.second);
    },
  },
  {
    name: 'is not changed before hydration, and follows the store',
    host: '<Form>',
    needs: 'readOnly',
    async run(page) {
      page.serve({ initialValue: page.first.value, controlProps: { readOnly: true } });
      for (const input of page.findAll('input:not([type=hidden], [aria-hidden])'))
        await page.user.clickAt(input);
      await page.hydrate();
      await page.shows(page.first);
      await page.update({ itemOf: page.second.value });
      page.log.form.setValues({ answer: page.second.value });
      await page.shows(page.second);
      await page.submits(page.second);
    },
  },
  {
    name: 'stops no submit, until it is not',
    needs: 'readOnly',
    async run(page) {
      await page.show({ required: true, controlProps: { readOnly: true } });
      await page.submit();
      await until('Posts', () => page.log.posts.splice(0).length, 1);
      check('The error', page.error(), '');
      await page.update({ controlProps: {} });
      await page.isBlocked();
    },
  },
];
