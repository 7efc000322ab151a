import { toLocale } from './locale.ts';
import type {
  AddedMessageParams,
  AllMessageParams,
  MessageParams,
  Params,
} from './message-params.ts';

/** A fixed text, or a function that words one. Either is always shown as plain text. */
export type Message<P = Params> = string | ((params: P, locale: string) => string);

type MessagesFor<ByKey> = { readonly [Key in keyof ByKey]: Message<ByKey[Key]> };

/** Replacements for the library's texts, and for those of your own rules, by key or issue code. */
export type Messages = Partial<MessagesFor<AllMessageParams>> & {
  readonly [code: string]: Message<never> | undefined;
};

/** The language of messages. It is passed along, never global, so that servers can mix languages. */
export interface LocaleOptions {
  /** A tag, or an `Accept-Language` header. `en-US` by default, never the runtime's, so that server and browser agree. */
  locale?: string | undefined;
  messages?: Messages | undefined;
}

/**
 * The library's texts in one language. Pass it wherever `{ locale, messages }` is taken. A text that
 * was added after 0.1.0 may be left out, and is then in English.
 */
export interface Translation {
  readonly locale: string;
  readonly messages: MessagesFor<MessageParams> & Partial<MessagesFor<AddedMessageParams>>;
}

/** What is given either as it is or as a function, such as a message. */
export const resolve = <P, T = string>(
  given: T | ((params: P, locale: string) => T),
  params: P,
  options?: LocaleOptions,
): T =>
  typeof given === 'function'
    ? (given as (params: P, locale: string) => T)(params, toLocale(options?.locale))
    : given;

/** Words the text for `key`: the caller's replacement if there is one, or else the English one. */
export const translate = <P>(
  key: string,
  english: Message<P>,
  params: P,
  options?: LocaleOptions,
): string => resolve((options?.messages?.[key] ?? english) as Message<P>, params, options);
