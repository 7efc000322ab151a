import { describe, expect, it, vi } from 'vitest';
import { createValidated, isEmail, notEmpty, trimmed } from '../index.ts';

const createEmail = (spec?) =>
  createValidated({ rules: [notEmpty, isEmail], formatters: [trimmed], ...spec });
const BAD_EMAIL = 'Enter an email address like name@example.com';

describe('snapshots', () => {
  it('starts empty and invalid, with no error showing', () => {
    expect(createEmail().getSnapshot()).toMatchObject({
      text: '',
      value: '',
      isValid: false,
      error: undefined,
      isDirty: false,
      isTouched: false,
      isPending: false,
    });
  });

  it('keeps the text as it came, and the formatted value whether valid or not', () => {
    const email = createEmail();
    email.setText(' kim ');
    expect(email.getSnapshot()).toMatchObject({ text: ' kim ', value: 'kim', isDirty: true });
    expect(email.getSnapshot().result).not.toHaveProperty('value');
  });

  it('is the same object until something changes, and an old one stays as it was', () => {
    const email = createEmail();
    const first = email.getSnapshot();
    email.reset();
    expect(email.getSnapshot()).toBe(first);
    email.setText('a');
    expect(first.text).toBe('');
  });

  it('holds any type, and is clean again when the content is back', () => {
    const tags = createValidated({ initialValue: ['a'], rules: (list) => list.length < 3 });
    tags.setValue(['a', 'b', 'c']);
    expect(tags.getSnapshot()).toMatchObject({ text: '', isValid: false, isDirty: true });
    tags.setValue(['a']);
    expect(tags.getSnapshot()).toMatchObject({ isValid: true, isDirty: false });
  });

  it('tells apart objects with no keys of their own, and survives a cycle', () => {
    const day = createValidated({ initialValue: new Date(0) });
    day.setValue(new Date(1));
    expect(day.getSnapshot().value.getTime()).toBe(1);

    const [a, b] = [{}, {}];
    a.self = a;
    b.self = b;
    const node = createValidated({ initialValue: a });
    node.setValue(b);
    expect(node.getSnapshot().value).toBe(b);
  });

  it('turns a value of the wrong type into an issue', async () => {
    const email = createEmail();
    email.setValue(42);
    expect((await email.validate()).issues[0].code).toBe('invalidType');
  });

  it('resets to its initial value', async () => {
    const email = createEmail({ initialValue: 'kim' });
    const first = email.getSnapshot();
    email.setText('k');
    await email.validate();
    email.reset();
    email.touch();
    expect(email.getSnapshot()).toEqual({ ...first, cause: 'reset', isTouched: true });
  });
});

describe('showing errors', () => {
  it('waits until a changed field is left', () => {
    const email = createEmail();
    email.touch();
    email.setText('kim');
    expect(email.getSnapshot().error).toBeUndefined();
    email.touch();
    expect(email.getSnapshot().error).toBe(BAD_EMAIL);
  });

  it('counts an edit that was taken back as a change', () => {
    const email = createEmail();
    email.setText('k');
    email.setText('');
    email.touch();
    expect(email.getSnapshot().error).toBe('Fill in this field');
  });

  it('keeps an error until it is fixed, and does not bring it back in mid-word', async () => {
    const email = createEmail();
    await email.validate();
    const errors = ['k', 'k@b.co', 'k@b.co.', 'k@b.co.u'].map((text) => {
      email.setText(text);
      return email.getSnapshot().error;
    });
    expect(errors).toEqual([BAD_EMAIL, undefined, undefined, undefined]);
  });

  it('shows at once under "change", and only on validate under "submit"', async () => {
    const eager = createEmail({ showErrors: 'change' });
    expect(eager.getSnapshot().error).toBeUndefined();
    eager.setText('k');
    expect(eager.getSnapshot().error).toBe(BAD_EMAIL);

    const late = createEmail({ showErrors: 'submit' });
    late.setText('k');
    late.touch();
    expect(late.getSnapshot().error).toBeUndefined();
    await late.validate();
    expect(late.getSnapshot().error).toBe(BAD_EMAIL);
  });

  it.each([{ type: 'email' }, { limit: 5 }])('does not silently ignore %j', (spec) => {
    expect(() => createValidated(spec)).toThrow(/wrap it in field/);
  });

  it('names a wrong policy', () => {
    expect(() => createEmail({ showErrors: 'always' })).toThrow(/showErrors "always": use blur/);
  });
});

describe('subscriptions', () => {
  it('tell each listener only of its kind of change, until it unsubscribes', () => {
    const email = createEmail();
    const [onSnapshot, onResult, onValue] = [vi.fn(), vi.fn(), vi.fn()];
    const stops = [
      email.subscribe(onSnapshot),
      email.onResult(onResult),
      email.onValidValue(onValue),
    ];
    for (const text of ['k', 'k', 'k@b.co', 'k@b.co ', 'k@b.c', 'k@b.co']) email.setText(text);
    email.touch();
    for (const stop of stops) stop();
    email.setText('x@y.org');

    expect(onSnapshot).toHaveBeenCalledTimes(6);
    expect(onResult.mock.calls.map(([result]) => result.isValid)).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect(onValue.mock.calls).toEqual([['k@b.co'], ['k@b.co']]);
  });

  it('report an emptied optional field as a valid undefined', () => {
    const email = createEmail({ strategy: 'optional', initialValue: 'k@b.co' });
    const onValue = vi.fn();
    email.onValidValue(onValue);
    email.setText('');
    expect(onValue.mock.calls).toEqual([[undefined]]);
  });

  it('never end on a stale value when a listener writes', () => {
    const code = createValidated();
    const seen = [];
    code.subscribe(({ text }) => code.setText(text.toUpperCase()));
    code.onValidValue((value) => seen.push(value));
    code.setText('a');
    expect(seen).toEqual(['A']);
  });
});
