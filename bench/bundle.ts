// What a sign-up form ships in each stack.
import { bundleSize } from '../scripts/bundle-size.ts';

const OWN = `
  export { field, group } from '@fieldwright/core';
  export { CustomTextField, Form, useForm } from '@fieldwright/react';`;

const GLUED = `
  export { Controller, useForm } from 'react-hook-form';
  export { useMaskito } from '@maskito/react';
  export { FieldError, Form, Input, Label, TextField } from 'react-aria-components';`;

const STACKS = {
  Fieldwright: OWN,
  'RHF, valibot, Maskito and React Aria': `${GLUED}
    export { valibotResolver } from '@hookform/resolvers/valibot';
    export { email, minLength, object, pipe, regex, string, trim } from 'valibot';`,
  'The same with zod': `${GLUED}
    export { zodResolver } from '@hookform/resolvers/zod';
    export { email, object, string } from 'zod';`,
};

/** Each is weighed by what the bundle loses without it and those above it. */
const PARTS = {
  'Field types, with their masks and rules': /\/types\/index\.js$/,
  'Counting characters': /unicode-segmenter/,
  'Declarations and their checking': /\/forms\/group\.js$/,
  'The form store, lists and drafts': /\/create-form\.js$/,
  '<Form>': /\/form\/form\.js$/,
  'CustomTextField, with the field store and the edit pipeline': /\/custom-text-field\.js$/,
};

const toKB = (bytes: number) => Number((bytes / 1000).toFixed(1));

const sizes: Record<string, number> = {};
for (const [name, source] of Object.entries(STACKS)) sizes[name] = toKB(await bundleSize(source));
console.log('A sign-up form, gzipped kB');
console.table(sizes);

const whole = await bundleSize(OWN);
const shares: Record<string, number> = {};
const removed: RegExp[] = [];
let rest = whole;
for (const [name, pattern] of Object.entries(PARTS)) {
  removed.push(pattern);
  const without = await bundleSize(OWN, removed);
  shares[name] = toKB(rest - without);
  rest = without;
}
console.table({ ...shares, 'The rest': toKB(rest) });
