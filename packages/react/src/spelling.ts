// An entry of its own, so that only those who import it need nspell.
export type { Dictionary } from './spelling/nspell-checker.ts';
export type { Misspelling } from './spelling/spell-session.ts';
export type { SpellCheck } from './spelling/use-custom-spell-check.ts';
export { useSpellCheck, type SpellCheckOptions } from './spelling/use-spell-check.ts';
