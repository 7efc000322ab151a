import { defineRule } from '@fieldwright/core';
import { translatePage } from '../../support/translate.ts';
import { HINT, LABEL } from '../app.tsx';
import { appears, check, settle, until } from '../check.ts';

const REFUSAL = 'Not this one';
const rules = [defineRule('refused', () => false, { message: REFUSAL })];

const summaryLink = () => document.querySelector('[data-fieldwright=error-summary] a');

const isInvalid = (page) => !!page.find('[aria-invalid=true]:not([aria-hidden])');

async function tabOut(page) {
  for (let stops = 0; stops < 8 && page.focus() !== 'after'; stops++) {
    await settle();
    if (!stops || !page.entry.lacks?.stayInButtons)
      check('The error before it is left', page.error(), '');
    await page.user.press('Tab');
  }
  await page.hasFocusOn('after');
}

export const LABEL_AND_ERRORS = [
  {
    name: 'has its label as its name, and its description',
    async run(page) {
      await page.show({ required: true });
      check('The name', page.reader().name, LABEL);
      const { description } = page.reader();
      check(`"${description}" ends in the hint`, description.endsWith(HINT), true);
      check('It is invalid or shows an error', [isInvalid(page), page.error()], [false, '']);
    },
  },
  {
    name: 'stops a submit, takes focus and tells its error, until it is mended',
    async run(page) {
      await page.show({ required: true });
      await page.isBlocked();
      check('It is invalid', isInvalid(page), true);
      const told = page.reader().description;
      check(`"${told}" holds the error`, told.includes(page.error()), true);
      await page.enter(page.first);
      await page.showsError(false);
      check('It is invalid', isInvalid(page), false);
      await page.submits(page.first);
    },
  },
  {
    name: 'is reached from the error summary',
    host: '<Form>',
    async run(page) {
      await page.show({ required: true });
      await page.isBlocked();
      const link = await appears('The link', summaryLink);
      await until('The link', () => link.textContent, `${LABEL}: ${page.error()}`);
      page.byId('after').focus();
      await page.user.click(link);
      await page.hasFocusOn('control');
    },
  },
  {
    name: 'is passed by Tab with no error, while nothing has been entered',
    async run(page) {
      await page.show({ required: true });
      page.byId('before').focus();
      await page.user.press('Tab');
      await page.hasFocusOn('control');
      await tabOut(page);
      await settle();
      check('The error', page.error(), '');
    },
  },
  {
    name: 'shows its error once it is left',
    async run(page) {
      await page.show({ rules });
      await page.enterAndStay(page.first);
      await tabOut(page);
      await until('The error', page.error, REFUSAL);
    },
  },
  {
    name: 'is not left by opening and closing its popup',
    needs: ['openPopup', 'stayInButtons'],
    async run(page) {
      await page.show({ rules });
      await page.enterAndStay(page.first);
      await page.entry.openPopup(page);
      await until('The popup is open', page.hasPopup);
      await settle();
      await page.user.press('Escape');
      await until('The popup is open', page.hasPopup, false);
      await page.hasFocusOn('control');
      await settle();
      check('The error', page.error(), '');
    },
  },
];

export const CLICKS = [
  {
    name: 'lets a click land as its error comes',
    async run(page) {
      await page.show({ rules });
      await page.enterAndStay(page.first);
      await page.user.slowClick(page.byId('other'));
      await page.showsError();
      check('Clicks', page.log.otherClicks, 1);
    },
  },
  {
    name: 'submits once by a click that follows the mending of its error',
    async run(page) {
      await page.show({ required: true });
      await page.isBlocked();
      await page.enter(page.first);
      await page.user.slowClick(page.byId('submit'));
      await page.posted(page.first);
    },
  },
  {
    name: 'submits once by a click that ends what was being typed',
    needs: 'focusText',
    async run(page) {
      await page.show({ required: true });
      await page.enter(page.first);
      // A mask refuses this key with a notice, which goes on leaving. Any other control takes it back.
      page.control.focus();
      await page.user.type('$');
      await settle();
      if (!page.find('[data-part=notice]')?.textContent) await page.user.press('Backspace');
      if (page.hasPopup()) await page.user.press('Escape');
      await page.user.slowClick(page.byId('submit'));
      await page.posted(page.first);
    },
  },
];

export const TRANSLATION = [
  {
    name: 'shows, mends and clears its error, and is posted and reset',
    async run(page) {
      await page.show({ required: true });
      page.onClose(translatePage());
      await page.isBlocked();
      await page.enter(page.first);
      await page.showsError(false);
      await until('The summary has a link', () => !!summaryLink(), false);
      await page.submits(page.first);
      await page.user.click(page.byId('reset'));
      await page.shows({ shown: '' });
    },
  },
  {
    name: 'shows one value after another',
    async run(page) {
      await page.show({ initialValue: page.first.value });
      page.onClose(translatePage());
      await page.enter(page.second);
      await page.submits(page.second);
    },
  },
];
