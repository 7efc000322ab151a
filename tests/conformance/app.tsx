// The page of every case: one control in a form, between other controls.
import { createValidated } from '@fieldwright/core';
import { ErrorSummary, Form, SubmitButton, useForm } from '@fieldwright/react';
import { Fragment, useEffect, useState } from 'react';

export const LABEL = 'Answer';
export const HINT = 'As you like';
export const FORM_ID = 'order';

function Fields({ scene, ...props }) {
  const { entry, initialValue, itemOf = initialValue, isFieldsetDisabled, controlProps } = scene;
  const look = { ...entry.look, ...entry.lookFor?.(itemOf), label: LABEL, description: HINT };
  return (
    <>
      <input id="before" aria-label="Before" />
      <fieldset id="scope" disabled={isFieldsetDisabled} style={{ minWidth: 0 }}>
        <entry.Control {...props} {...controlProps} viewModel={{ ...props.viewModel, ...look }} />
      </fieldset>
    </>
  );
}

// As in many pages, two of these ids hide the form's methods of the same names.
const Buttons = ({ log, Submit }) => (
  <div>
    <input id="after" aria-label="After" />
    <div>
      <Submit id="submit">Send</Submit>
      <button id="reset" type="reset">
        Reset
      </button>
      <button id="other" type="button" onClick={() => log.otherClicks++}>
        Other
      </button>
    </div>
  </div>
);

const Always = ({ children }) => children;

function InForm({ scene, log }) {
  const form = useForm(scene.declaration, { initialValues: scene.initialValues });
  useEffect(() => void (log.form = form), [log, form]);
  const { Step = Always } = scene;
  const fields = (
    <Step form={form} scene={scene}>
      <Fields scene={scene} field={form.fields.answer} />
    </Step>
  );
  const action = (data) => void log.posts.push(data);
  return (
    <>
      {scene.isOutside && fields}
      <Form form={form} id={FORM_ID} action={action} returnAction={scene.returnAction}>
        <ErrorSummary />
        {!scene.isOutside && fields}
        <Buttons log={log} Submit={SubmitButton} />
      </Form>
    </>
  );
}

const PlainSubmit = (props) => <button type="submit" {...props} />;

function InPlainForm({ scene, log }) {
  const { entry, required, initialValue, rules } = scene;
  const [props] = useState(() =>
    entry.standalone
      ? { viewModel: { ...entry.standalone, rules }, required, defaultValue: initialValue }
      : { field: createValidated(scene.declared) },
  );
  const fields = <Fields scene={scene} name="answer" {...props} />;
  const onSubmit = (event) => {
    event.preventDefault();
    log.posts.push(new FormData(event.currentTarget));
  };
  return (
    <>
      {scene.isOutside && fields}
      <form id={FORM_ID} onSubmit={onSubmit}>
        {!scene.isOutside && fields}
        <Buttons log={log} Submit={PlainSubmit} />
      </form>
    </>
  );
}

export const HOSTS = { '<Form>': InForm, '<form>': InPlainForm };

export function App({ scene, log }) {
  const { Dialog } = scene;
  const Host = HOSTS[scene.host];
  const Around = Dialog ?? Fragment;
  useEffect(() => void (log.isMounted = true), [log]);
  return (
    <Around {...(Dialog && { onClose: () => log.dialogCloses++ })}>
      <Host scene={scene} log={log} />
    </Around>
  );
}
