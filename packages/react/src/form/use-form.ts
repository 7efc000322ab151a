'use client';
import type { FormDeclaration, FormOptions, FormStore, LocaleOptions } from '@fieldwright/core';
import { buildForm, formEngineOf } from '@fieldwright/core/internal';
import { useContext, useEffect, useId, useState } from 'react';
import { useDraft } from '../field/use-draft.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { flushAutosave } from './flush-autosave.ts';

/** The options of `useForm`. Its language is the provider's. */
export type UseFormOptions<
  D extends FormDeclaration,
  Answer = unknown,
  SaveAnswer = unknown,
> = Omit<FormOptions<D, Answer, SaveAnswer>, keyof LocaleOptions>;

/**
 * The store of a form, typed by its declaration. It stays the same object, and never renders its
 * owner: read from it with `useWatch`.
 */
export function useForm<D extends FormDeclaration, Answer = unknown, SaveAnswer = unknown>(
  declaration: D,
  options?: UseFormOptions<NoInfer<D>, Answer, SaveAnswer>,
): FormStore<D>;
export function useForm<D extends FormDeclaration>(
  declaration: D,
  options: UseFormOptions<NoInfer<D>> = {},
): FormStore<D> {
  const language = useContext(LocaleContext);
  const id = useId();
  const [form] = useState(() => buildForm(declaration, options, language, id));
  const engine = formEngineOf(form);

  // This render's children already read the members that it declares.
  engine.stage(declaration);
  useCommitEffect(() => engine.configure(declaration, options as object));
  // A `<Form>` may stand under another provider, and then knows better.
  useCommitEffect(() => {
    if (!engine.host) engine.setLanguage(language);
  }, [engine, language]);
  useEffect(() => engine.start(), [engine]);

  useDraft(engine, options.draft, engine.keepDraft);

  const isAutosaved = !!options.autosave;
  useEffect(() => (isAutosaved ? flushAutosave(form) : undefined), [form, isAutosaved]);

  return form;
}
