// An entry of its own, so that only those who import it need nspell.
export type { Dictionary, Misspelling } from './spelling/speller.ts';
export {
  useSpellCheck,
  type SpellCheck,
  type SpellCheckOptions,
} from './spelling/use-spell-check.ts';
