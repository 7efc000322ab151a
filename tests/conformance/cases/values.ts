import { FORM_ID } from '../app.tsx';
import { check, settle } from '../check.ts';
import { AUTOFILL } from '../drivers/simulated.ts';

const EMPTY = { shown: '' };

const pressReset = (page) => page.user.click(page.byId('reset'));

const checkClean = ({ log }) => check('It is dirty', log.form.getSnapshot().isDirty, false);

export const RESET = [
  {
    name: 'goes back to its first value by a button',
    async run(page) {
      await page.show({ initialValue: page.first.value });
      await page.enter(page.second);
      await pressReset(page);
      await page.shows(page.first);
      await page.submits(page.first);
    },
  },
  {
    name: 'loses its error and what was entered by a button, and is required again',
    async run(page) {
      await page.show({ required: true });
      await page.isBlocked();
      await pressReset(page);
      await page.showsError(false);
      await page.enter(page.first);
      await pressReset(page);
      await page.shows(EMPTY);
      await settle();
      check('The error', page.error(), '');
      await page.isBlocked();
    },
  },
  {
    name: 'goes back to its first value by the store',
    host: '<Form>',
    async run(page) {
      await page.show({ initialValue: page.first.value });
      await page.enter(page.second);
      page.log.form.reset();
      await page.shows(page.first);
      await page.submits(page.first);
      checkClean(page);
    },
  },
  {
    name: 'takes other values from the store, to which a button then goes back',
    host: '<Form>',
    async run(page) {
      await page.show({ initialValue: page.second.value });
      await page.update({ itemOf: page.first.value });
      page.log.form.reset({ answer: page.first.value });
      await page.shows(page.first);
      await settle();
      checkClean(page);
      await page.enter(page.second);
      await pressReset(page);
      await page.shows(page.first);
      await page.submits(page.first);
    },
  },
];

const OUTSIDE = { isOutside: true, controlProps: { form: FORM_ID } };

export const FORM_ATTRIBUTE = [
  {
    name: 'stops the form that it names, and is posted and reset with it',
    async run(page) {
      await page.show({ ...OUTSIDE, required: true });
      await page.isBlocked();
      await page.enter(page.first);
      await page.submits(page.first);
      await pressReset(page);
      await page.shows(EMPTY);
    },
  },
  {
    name: 'is posted with the form that it names from a disabled fieldset',
    async run(page) {
      await page.show({ ...OUTSIDE, initialValue: page.first.value, isFieldsetDisabled: true });
      await page.submits(page.first);
    },
  },
];

export const AUTOFILLED = Object.entries(AUTOFILL).map(([browser, fill]) => ({
  name: `takes what ${browser} fills in`,
  needs: 'autofill',
  async run(page) {
    await page.show({ required: true });
    page.byId('before').focus();
    for (const [element, text] of page.entry.autofill(page, page.first)) fill(element, text);
    page.byId('before').focus();
    await page.shows(page.first);
    await page.submits(page.first);
    check('A popup is open', page.hasPopup(), false);
    check('The error', page.error(), '');
  },
}));

export const HYDRATION = [
  {
    name: "keeps the server's value",
    async run(page) {
      page.serve({ initialValue: page.first.value });
      await page.hydrate();
      await page.shows(page.first);
      await page.submits(page.first);
    },
  },
  {
    name: 'loses nothing of its form to a key that came before',
    host: '<Form>',
    async run(page) {
      page.serve();
      page.byId('before').focus();
      await page.user.type('a');
      await page.user.press('Tab');
      await page.user.type('7');
      await page.hydrate();
      check('The text of another input', page.byId('before').value, 'a');
      await page.hasFocusOn('control');
    },
  },
  {
    name: 'keeps what was entered before',
    needs: 'useWithoutScript',
    async run(page) {
      const { enter, enterUnscripted = enter } = page.entry;
      page.serve({ required: true });
      await enterUnscripted(page, page.first);
      await page.hydrate();
      await page.shows(page.first);
      await page.hasFocusOn('control');
      await page.user.press('Tab');
      await page.submits(page.first);
    },
  },
  {
    name: "keeps what was entered before in place of the server's value",
    needs: 'useWithoutScript',
    async run(page) {
      const { enter, enterUnscripted = enter } = page.entry;
      page.serve({ initialValue: page.first.value });
      await enterUnscripted(page, page.second);
      page.byId('after').focus();
      await page.hydrate();
      await page.shows(page.second);
      await page.submits(page.second);
    },
  },
];
