import { atLeast, isEmail, rulesFor, validate } from '@fieldwright/core';

const user = { age: 12, contact: { email: 'kim@' } };

validate(user, {
  collect: 'all',
  rules: [
    rulesFor((model) => model.age, [atLeast(18)]),
    rulesFor((model) => model.contact.email, [isEmail]),
  ],
}); // issues at ['age'] and ['contact', 'email']
