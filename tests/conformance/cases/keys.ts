import { check, settle, until } from '../check.ts';
import { DIALOGS } from '../dialogs.tsx';
import { textOf } from '../kinds.ts';

/** Composes a sample's text, and checks that an IME's key does nothing else. */
async function pressInIme(page, key, { isComposing }) {
  const { user, first, log } = page;
  await page.entry.focusText(page);
  const element = document.activeElement;
  await user.compose(first.shown);
  if (!isComposing) await user.commit(first.shown);
  await settle();
  const hadPopup = page.hasPopup();
  await user.pressInIme(key, { isComposing });
  await settle();
  check('A popup is open', page.hasPopup(), hadPopup);
  if (isComposing) await user.commit(first.shown);
  await settle();
  await until('The text', () => textOf(element), first.shown);
  check('It still has focus', document.activeElement === element, true);
  check('Lines', element.querySelectorAll('p + p, br').length, 0);
  check('Posts and closed dialogs', [log.posts.length, log.dialogCloses], [0, 0]);
}

// Safari ends the composition first, and then sends the key with the code 229.
const MOMENTS = { 'during a composition': true, 'just after one, as in Safari': false };

export const IME = ['Enter', 'Escape'].flatMap((key) =>
  Object.entries(MOMENTS).map(([when, isComposing]) => ({
    name: `leaves ${key} to the IME ${when}`,
    needs: 'focusText',
    async run(page) {
      await page.show({ returnAction: 'next' });
      await pressInIme(page, key, { isComposing });
    },
  })),
);

export const IN_DIALOG = Object.entries(DIALOGS).flatMap(([kind, Dialog]) => {
  // A kit's dialog doesn't know what form is in it, so one of them stands for all in a plain form.
  const host = kind === 'Radix' ? undefined : '<Form>';
  return [
    {
      name: `${kind}: stops a submit, takes a value and is posted`,
      host,
      async run(page) {
        await page.show({ Dialog, required: true });
        await page.isBlocked();
        await page.enter(page.first);
        await page.submits(page.first);
        check('Closed dialogs', page.log.dialogCloses, 0);
      },
    },
    {
      name: `${kind}: Escape closes an open popup alone, and then the dialog`,
      host,
      async run(page) {
        const { entry, user, log } = page;
        await page.show({ Dialog, initialValue: page.first.value });
        if (entry.openPopup) {
          await entry.openPopup(page);
          await until('The popup is open', page.hasPopup);
          await settle();
          await user.press('Escape');
          await until('The popup is open', page.hasPopup, false);
        } else {
          await user.click(page.byId('before'));
          await user.press('Tab');
        }
        await page.hasFocusOn('control');
        await page.shows(page.first);
        await settle();
        check('Closed dialogs', log.dialogCloses, 0);
        await user.press('Escape');
        await until('Closed dialogs', () => log.dialogCloses, 1);
      },
    },
    {
      name: `${kind}: an IME's Escape closes nothing`,
      host: '<Form>',
      needs: 'focusText',
      async run(page) {
        await page.show({ Dialog });
        await pressInIme(page, 'Escape', { isComposing: true });
      },
    },
  ];
});
