// Each topic of the suite is shown a control with a fault of its kind, and must find it.
import { useInput } from '@fieldwright/react';
import { useEffect, useState } from 'react';
import { expect, it, onTestFinished } from 'vitest';
import { setPatience } from './check.ts';
import { CONTROLS } from './controls.tsx';
import { chromium } from './drivers/chromium.ts';
import { BareInput } from './own-controls.tsx';
import { testsOf, TOPICS } from './suite.ts';

const withProps = (propsFor) => (props) => <BareInput {...props} {...propsFor(props)} />;

const WritesOnPress = (props) => (
  <div onPointerDownCapture={() => props.field.setValue('x')}>
    <BareInput {...props} />
  </div>
);

function EmptiesOnMount(props) {
  useEffect(() => props.field.setValue(''), [props.field]);
  return <BareInput {...props} />;
}

function TidiesByAWrite(props) {
  useEffect(() => {
    props.field.setValue('');
    props.field.setValue('Bo');
  }, [props.field]);
  return <BareInput {...props} />;
}

function RefusesReset(props) {
  useEffect(
    () => document.forms[0].addEventListener('reset', (event) => event.preventDefault()),
    [],
  );
  return <BareInput {...props} />;
}

function ForgetsWhileAway(props) {
  const { field } = props;
  useEffect(() => {
    if (field.getSnapshot().cause === 'set') field.setValue('Ann');
  }, [field]);
  return <BareInput {...props} />;
}

function CoversPageOnBlur(props) {
  const [isLeft, setLeft] = useState(false);
  return (
    <div onBlur={() => setLeft(true)}>
      <BareInput {...props} />
      {isLeft && <div style={{ position: 'fixed', inset: 0 }} onPointerUp={() => setLeft(false)} />}
    </div>
  );
}

function HasLooseText(props) {
  const { error } = useInput(props.field);
  return (
    <div>
      {error && 'Look again'}
      <BareInput {...props} />
    </div>
  );
}

const emptyUnlessTyped = ({ field }) => ({
  onChange: ({ nativeEvent }) => nativeEvent.inputType === 'insertText' || field.setValue(''),
});

/** For each topic: the faulty control, the case that meets the fault, and what that says. */
const FAULTS = {
  'label and errors': [withProps(() => ({ 'aria-invalid': false })), 'stops a', 'It is invalid'],
  disabled: [WritesOnPress, 'keeps and posts', 'After a click'],
  'read-only': [withProps(() => ({ readOnly: false })), 'takes focus', 'After typing'],
  reset: [RefusesReset, 'goes back to its first value by a button', 'The control shows'],
  records: [TidiesByAWrite, 'is clean', 'After a load'],
  'unmounted step': [ForgetsWhileAway, 'comes back with the value', 'The control shows'],
  'form attribute': [withProps(() => ({ form: undefined })), 'is posted', 'The server gets'],
  autofill: [withProps(emptyUnlessTyped), 'takes what', 'The control shows'],
  hydration: [EmptiesOnMount, 'keeps what was entered', 'The control shows'],
  IME: [
    withProps(({ field }) => ({ onKeyUp: () => field.setValue('') })),
    'leaves Escape to the IME just after',
    'The text',
  ],
  clicks: [CoversPageOnBlur, 'lets a click land', 'Clicks'],
  'translated page': [HasLooseText, 'shows, mends', 'Errors in the page'],
  dialog: [
    withProps(() => ({ onKeyDown: (event) => event.preventDefault() })),
    'native: Escape',
    'Closed dialogs',
  ],
};

it.each(Object.keys(TOPICS))('finds a planted fault: %s', async (topic) => {
  const [Control, start, complaint] = FAULTS[topic];
  const tests = testsOf({ ...CONTROLS['useInput on an <input>'], Control }, chromium);
  onTestFinished(setPatience(500));
  const { run } = tests.findLast(({ name }) => name.startsWith(`${topic}: ${start}`));
  await expect(run()).rejects.toThrow(complaint);
});
