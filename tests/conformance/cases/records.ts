import { check, settle, until } from '../check.ts';

/** The sample as a server may spell it, if that is otherwise than the control does. */
const loaded = ({ value, loose = value }) => ({ initialValues: { answer: loose } });

function stateOf({ log }) {
  const { isDirty, cause } = log.form.fields.answer.getSnapshot();
  return { isDirty, cause };
}

export const RECORDS = [
  {
    name: 'is clean after each load, and again when it is changed back',
    host: '<Form>',
    async run(page) {
      const { first, second } = page;
      const hasLoaded = async (sample) => {
        await page.shows(sample);
        await settle();
        check('After a load', stateOf(page), { isDirty: false, cause: 'load' });
      };
      await page.show({ ...loaded(second), itemOf: second.value });
      await hasLoaded(second);
      await page.update({ ...loaded(first), itemOf: first.value });
      await hasLoaded(first);

      await page.enter(second);
      await until('After an edit', () => stateOf(page), { isDirty: true, cause: 'edit' });
      await page.enter(first);
      await until('Changed back', () => stateOf(page), { isDirty: false, cause: 'edit' });
    },
  },
  {
    name: 'loads a new default until it is edited',
    host: '<form>',
    needs: 'defaultValue',
    async run(page) {
      const { first, second } = page;
      const changes = [];
      const onValueChange = (_value, { isDirty, cause }) => changes.push({ isDirty, cause });
      const give = ({ value, loose = value }) =>
        page.update({ controlProps: { defaultValue: loose, onValueChange }, itemOf: value });
      await page.show();
      await give(first);
      await page.shows(first);
      await page.enter(second);
      await until('After an edit', () => changes.at(-1), { isDirty: true, cause: 'edit' });
      await page.enter(first);
      await until('Changed back', () => changes.at(-1), { isDirty: false, cause: 'edit' });
      await give(second);
      await page.shows(first);
    },
  },
];
