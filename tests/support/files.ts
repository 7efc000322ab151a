/** A PNG of one pixel, in base 64. */
export const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';

const pixel = () => Uint8Array.from(atob(PIXEL), (byte) => byte.charCodeAt(0));

export const makeFile = (name, content = pixel(), type = 'image/png') =>
  new File([content], name, { type, lastModified: 0 });

function transferOf(files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

/** Does to an input what a choice in its picker does. */
export function choose(input, ...files) {
  input.files = transferOf(files).files;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

export function drag(target, type, ...files) {
  const dataTransfer = transferOf(files);
  const event = new DragEvent(type, { bubbles: true, cancelable: true, dataTransfer });
  target.dispatchEvent(event);
  return event;
}
