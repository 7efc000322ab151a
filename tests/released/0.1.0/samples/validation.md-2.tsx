import { createValidated, isEmail, trimmed } from '@fieldwright/core';

const email = createValidated({ rules: isEmail, formatters: trimmed });
const stop = email.onValidValue((value) => console.log(value));
email.setText(' kim@example.org');
stop();
