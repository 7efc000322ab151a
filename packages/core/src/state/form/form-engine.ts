import type { LocaleOptions } from '../../support/messages.ts';
import type { Draft, DraftOptions } from './draft.ts';
import type { FormHost } from './form-host.ts';
import type { FormDeclaration, FormOptions } from './form-store.ts';
import type { FormNode } from './node.ts';

/** The part of a form's store that adapters use. */
export interface FormEngine {
  host: FormHost | undefined;
  /** Its owner has unmounted. */
  isStopped?: boolean;
  readonly root: FormNode;
  readonly isSubmitting: () => boolean;
  /** Calls off a submit that is waiting for checks. */
  readonly cancelSubmit: () => void;
  readonly getLanguage: () => LocaleOptions | undefined;
  /** Gives `fields` the members of a declaration that is being rendered. It changes no state. */
  readonly stage: (declaration: unknown) => void;
  /** Has an autosave send what is left, at once, as the page is going. */
  readonly saveBeforeUnload: () => void;
  /** Takes on a later render's declaration and options. What is as it was changes nothing. */
  readonly configure: (declaration: unknown, options: FormOptions<FormDeclaration>) => void;
  readonly setLanguage: (language: LocaleOptions | undefined) => void;
  readonly keepDraft: (getOptions: () => DraftOptions) => Draft;
  /** What the active fields post, mounted or not. */
  readonly entries: () => [name: string, entry: string | File][];
  /** Whether the declaration that is being rendered has a file in it, so that only a multipart post will do. */
  readonly holdsFiles: () => boolean;
  /** How the declaration's amounts and dates are written in a locale, for a page with no JavaScript to post. */
  readonly conventions: (locale: string | undefined) => string | undefined;
  /** Its owner has mounted. The function that it returns ends running checks and a submit that waits for them, and has an autosave send what is left. */
  readonly start: () => () => void;
}

export function formEngineOf(store: { readonly '~form': unknown }): FormEngine {
  const engine = store?.['~form'];
  if (!engine) throw new TypeError('This is no form: pass what useForm or createForm returns.');
  // The public type says `unknown`, to keep the engine out of the API.
  return engine as FormEngine;
}
