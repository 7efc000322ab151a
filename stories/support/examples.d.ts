/** What scripts/examples.ts gathers from the JSDoc of core. */
declare module 'virtual:examples' {
  import type { Formatter, Rule } from '@fieldwright/core';

  export interface RuleExample {
    /** The heading that it is listed under. */
    readonly category: string;
    /** The code that makes the rule, such as `minLength(8)`. */
    readonly source: string;
    readonly rule: Rule<unknown>;
    /** A value that fails it, and the English message for that. */
    readonly input: unknown;
    readonly message: string;
  }

  export interface FormatterExample {
    readonly source: string;
    readonly formatter: Formatter;
    readonly input: string;
    readonly output: string;
  }

  export interface TypeExample {
    readonly type: string;
    /** What a person might type or paste. */
    readonly entered: string;
    /** What the field shows once it is left, in en-US. */
    readonly text: string;
    readonly value: string | number;
  }

  export const RULE_EXAMPLES: readonly RuleExample[];
  export const FORMATTER_EXAMPLES: readonly FormatterExample[];
  export const TYPE_EXAMPLES: readonly TypeExample[];
  /** The exports that stand among the rules and formatters and are neither, by their `@category Tools`. */
  export const TOOLS: readonly string[];
}
