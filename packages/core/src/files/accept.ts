import { isText, toList, type OneOrMany } from '../support/values.ts';

const EXTENSION = /^(\.[^\s./]+)+$/;
const MEDIA_TYPE = /^([\w.+-]+\/([\w.+-]+|\*)|\*\/\*)$/;

/** The entries of an `accept`, in lower case. None stands for any type. */
export function readAccept(accept: OneOrMany<string> | undefined): string[] {
  const entries = toList(accept)
    .flatMap((each) => (isText(each) ? each : `of type ${typeof each}`).split(','))
    .map((each) => each.trim().toLowerCase())
    .filter(Boolean);
  const faulty = entries.find((each) => !EXTENSION.test(each) && !MEDIA_TYPE.test(each));
  if (faulty)
    throw new TypeError(
      `Unknown accept "${faulty}": use extensions and media types, such as .pdf, image/png or image/*.`,
    );
  return entries.includes('*/*') ? [] : entries;
}

/** Whether a file's name or type, which are both only claims, fit an `accept`. */
export function isAccepted({ name, type }: File, accept: readonly string[]): boolean {
  // A file of no known type is posted as this one, and both sides must agree.
  const essence = type.split(';', 1)[0]?.trim().toLowerCase() || 'application/octet-stream';
  const fits = (entry: string) => {
    if (entry.startsWith('.')) return name.slice(-entry.length).toLowerCase() === entry;
    return entry.endsWith('/*') ? essence.startsWith(entry.slice(0, -1)) : essence === entry;
  };
  return !accept.length || accept.some(fits);
}
