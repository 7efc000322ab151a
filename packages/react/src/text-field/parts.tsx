// The members of `Field`. It is a module's namespace, so that a bundler can leave out each that is not used.
export { FieldBox as Box } from '../frame/field-box.tsx';
export { FieldCounter as Counter } from '../frame/field-counter.tsx';
export { FieldDescription as Description } from '../frame/field-description.tsx';
export { FieldError as Error } from '../frame/field-error.tsx';
export { FieldLabel as Label } from '../frame/field-label.tsx';
export { FieldClear as Clear } from './field-clear.tsx';
export { FieldInput as Input } from './field-input.tsx';
export { FieldReveal as Reveal } from './field-reveal.tsx';
export { FieldRoot as Root } from './field-root.tsx';
