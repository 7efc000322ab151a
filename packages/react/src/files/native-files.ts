// What a native file input holds, and whether its form can post that.

export const readFiles = (input: HTMLInputElement): File[] => Array.from(input.files ?? []);

export function writeFiles(input: HTMLInputElement, files: readonly File[]): void {
  // jsdom has none. Emptied, its input can at least be given the same file again.
  if (!files.length || typeof DataTransfer === 'undefined') {
    input.value = '';
    return;
  }
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

/** Tells the app's `onInput` and `onChange`, which a drop, a paste or a removal would otherwise pass by. */
export function reportChange(input: HTMLInputElement): void {
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

const warned = new WeakSet<HTMLFormElement>();

/** By attributes, since a control can hide a form's properties by its name. */
export function checkEncoding({ form, name }: HTMLInputElement): void {
  const isPosted = form?.matches('[method=post i][action]:not([action^="javascript:"])');
  if (!form || !name || !isPosted || warned.has(form)) return;
  if (form.matches('[enctype="multipart/form-data" i]')) return;
  warned.add(form);
  console.error(
    `The form of the file field "${name}" would post only the names of its files. Give it encType="multipart/form-data".`,
  );
}
