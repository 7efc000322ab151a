// An entry of its own, so that only those who import it need linkifyjs and libphonenumber-js.
export { DetectedText, type DetectedTextProps } from './detect/detected-text.tsx';
