import { closestTo } from './element.ts';
import { listen, type Stop } from './listen.ts';

/** The native dialog that a form is in. */
export const dialogOf = (form: HTMLFormElement): HTMLDialogElement | null =>
  closestTo<HTMLDialogElement>(form, 'dialog');

/** Calls back when the person closes a form's native dialog with Escape, or the like. */
export function onDialogCancel(form: HTMLFormElement, listener: () => void): Stop | undefined {
  const dialog = dialogOf(form);
  if (!dialog) return undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = listen(dialog, {
    cancel() {
      // The app may yet keep it open.
      timer = setTimeout(() => dialog.open || listener());
    },
  });
  return () => {
    stop();
    clearTimeout(timer);
  };
}
