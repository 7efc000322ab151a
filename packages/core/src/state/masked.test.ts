import { expect, it } from 'vitest';
import { createValidated, field } from '../index.ts';
import { engineOf } from '../internal.ts';

const amount = (options, language) =>
  createValidated(field({ type: 'currency', ...options }), language);

it('shows a value by the locale, and reads a text by it', () => {
  const store = amount({ initialValue: '1047.5' }, { locale: 'de-DE' });
  expect(store.getSnapshot()).toMatchObject({ text: '1.047,50', value: '1047.50', isDirty: false });
  store.setText('2.000');
  expect(store.getSnapshot()).toMatchObject({ text: '2.000,00', value: '2000.00', isDirty: true });
  store.setValue('1047.50');
  expect(store.getSnapshot().isDirty).toBe(false);
});

it('never reads a value as if it were text', () => {
  const store = amount();
  store.setValue('1,047');
  expect(store.getSnapshot()).toMatchObject({ text: '1,047', isValid: false });
});

it('keeps typed text until the locale or the mask would read it otherwise', () => {
  const store = createValidated(field({ type: 'date' }));
  const engine = engineOf(store);
  engine.enter(engine.read('3/4/2027'), { text: '3/4/2027' });
  store.setValue('2027-03-04');
  engine.configure(field({ type: 'date' }));
  expect(store.getSnapshot().text).toBe('3/4/2027');
  engine.configure(field({ type: 'date', displayFormat: 'dd/MM/yyyy' }));
  expect(store.getSnapshot()).toMatchObject({ text: '04/03/2027', value: '2027-03-04' });
  engine.configure(field({ type: 'date' }), { locale: 'de-DE' });
  expect(store.getSnapshot()).toMatchObject({ text: '04.03.2027', value: '2027-03-04' });
});
