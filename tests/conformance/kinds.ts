// How each kind of control is used and read. An entry of `controls.tsx` spreads one of these.
import { choose } from '../support/files.ts';
import { appears, pause, until } from './check.ts';

const NO_POPUP = 'It has no popup';
const NO_TEXT = 'It takes no text';

const withText = (selector, text) =>
  [...document.querySelectorAll(selector)].find((element) => element.textContent === text);

export const textOf = (element) => element.value ?? element.textContent;

async function typeOver({ user, control }, { shown }) {
  await user.click(control);
  if (textOf(control)) await user.selectAll();
  await user.type(shown);
}

export const typed = {
  role: 'textbox',
  enter: typeOver,
  read: ({ control }) => textOf(control),
  focusText: ({ user, control }) => user.click(control),
  autofill: ({ control }, { shown }) => [[control, shown]],
  lacks: { openPopup: NO_POPUP },
};

const openCalendar = ({ user, find }) => user.click(find('[data-part=calendar-button]'));

export const pickedFromCalendar = {
  ...typed,
  async enter(page, { day }) {
    await openCalendar(page);
    await page.user.click(await appears('The day', () => withText('[data-part=day]', day)));
  },
  enterAndStay: typeOver,
  enterUnscripted: typeOver,
  openPopup: openCalendar,
  lacks: { stayInButtons: 'Like any text field, it is left as soon as its text is' },
};

const TICKED_LACKS = {
  openPopup: NO_POPUP,
  focusText: NO_TEXT,
  autofill: 'Browsers fill in no checkboxes or radio buttons',
};

const isTicked = (box) => box.checked ?? box.getAttribute('aria-checked') === 'true';

export const ticked = {
  role: 'checkbox',
  samples: [
    { value: true, shown: 'ticked' },
    { value: false, shown: '' },
  ],
  enter: ({ user, control }) => user.click(control),
  read: ({ control }) => (isTicked(control) ? 'ticked' : ''),
  lacks: TICKED_LACKS,
};

const labelOf = (input) => input.labels[0].textContent;

export const tickedInGroup = {
  async enter({ user, findAll }, { shown }) {
    for (const input of findAll('input')) {
      const isWanted = labelOf(input) === shown;
      if (isWanted || (input.checked && input.type === 'checkbox')) await user.click(input);
    }
  },
  read: ({ findAll }) => findAll('input:checked').map(labelOf).join(),
  lacks: TICKED_LACKS,
};

const pairs = (findAll, text) =>
  findAll('select').map((select, index) => [select, text.split(' ')[index]]);

/** A sample has one word for each `<select>`. */
export const selected = {
  role: 'combobox',
  async enter({ user, findAll }, { shown }) {
    for (const [select, name] of pairs(findAll, shown)) {
      select.focus();
      await user.type(name[0]);
      if (select.selectedOptions[0].text === name) continue;
      // WebKit joins a letter to those of the last second, even if focus has been away since.
      await pause(1100);
      await user.type(name[0]);
    }
  },
  read: ({ findAll }) =>
    findAll('select')
      .filter(({ value }) => value)
      .map((select) => select.selectedOptions[0].text)
      .join(' '),
  autofill: ({ findAll }, { value }) => pairs(findAll, value),
  lacks: { openPopup: "Its popup is the browser's own, and outside the page", focusText: NO_TEXT },
};

const clickControl = ({ user, control }) => user.click(control);

async function clickOption(page, { shown }) {
  await page.user.click(await appears(shown, () => withText('[role=option]', shown)));
  await until('The list is open', page.hasPopup, false);
}

export const listed = {
  role: 'combobox',
  async enter(page, sample) {
    await clickControl(page);
    await clickOption(page, sample);
  },
  read: ({ control }) => (control.hasAttribute('data-placeholder') ? '' : control.textContent),
  openPopup: clickControl,
  lacks: { focusText: NO_TEXT },
};

export const searched = {
  ...typed,
  role: 'combobox',
  async enter(page, sample) {
    await clickControl(page);
    await until('The list is open', page.hasPopup);
    if (textOf(document.activeElement)) await page.user.selectAll();
    await page.user.type(sample.shown.slice(0, 2));
    await until('Rows', () => document.querySelectorAll('[role=option]').length, 1);
    await clickOption(page, sample);
  },
  enterUnscripted: typeOver,
  openPopup: clickControl,
  async focusText(page) {
    await clickControl(page);
    await until('The list is open', page.hasPopup);
  },
};

/** No driver reaches the system's picker, so a script makes the choice. */
async function chooseFiles({ control, findAll, user }, { value, shown }) {
  if (control.multiple)
    for (const button of findAll('[data-part=remove]'))
      if (!button.ariaLabel.includes(shown)) await user.click(button);
  control.focus();
  choose(control, ...[value].flat());
}

export const uploaded = {
  // ARIA has no role for a file input.
  selector: 'input[type=file]',
  describe: ({ control, byId }) => ({
    name: control.labels[0].textContent,
    description: (control.getAttribute('aria-describedby') ?? '')
      .split(' ')
      .map((id) => byId(id)?.textContent)
      .join(' '),
  }),
  enter: chooseFiles,
  read: ({ findAll }) => findAll('[data-part=file-name]').map(textOf).join(),
  lacks: {
    openPopup: "Its popup is the browser's own, and outside the page",
    focusText: NO_TEXT,
    autofill: 'Browsers fill in no files',
  },
};

/** A sample is one tag, which takes the place of those before it. */
export const tagged = {
  ...searched,
  async enter(page, sample) {
    const earlier = page.findAll('[data-part=tag-remove]');
    for (const button of earlier) await page.user.click(button);
    await searched.focusText(page);
    await page.user.type(sample.shown.slice(0, 2));
    await until('Rows', () => document.querySelectorAll('[role=option]:not([data-add])').length, 1);
    await clickOption(page, sample);
  },
  read: ({ findAll }) =>
    findAll('[data-part=tag]:not([data-pending])')
      .map(({ textContent }) => textContent)
      .join(),
  lacks: { useWithoutScript: 'Text that comes before hydration adds a tag, and can remove none' },
};
