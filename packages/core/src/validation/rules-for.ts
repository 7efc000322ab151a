import type { Formatter } from '../formatters/format.ts';
import type { Rule } from '../rules/rule.ts';
import type { OneOrMany } from '../support/values.ts';
import type { Subject } from './check.ts';
import { composite } from './composite.ts';
import type { Issue } from './result.ts';
import { toSpec, type Spec, type SpecOrRules } from './spec.ts';
import { tracePath } from './trace-path.ts';
import { evaluateNow } from './validate.ts';

// Unlike in `Spec`, rules take part in inference: TypeScript checks them before it has read `pick`.
type MemberSpec<Member> = Omit<Spec<unknown, unknown>, 'rules' | 'asyncRules' | 'formatters'> & {
  rules?: OneOrMany<Rule<Member & {}>> | undefined;
  formatters?: OneOrMany<Formatter<Member & {}>> | undefined;
};

const isModel = (value: unknown) => typeof value === 'object';

/**
 * Applies rules, or a whole spec, to a member of a model. Issues get the path that `pick` reads.
 * The member is required unless its spec says otherwise, and the model itself is not changed.
 */
export function rulesFor<Model, Member>(
  pick: (model: Model) => Member,
  spec: MemberSpec<Member> | readonly Rule<Member & {}>[],
): Rule<Model>;
export function rulesFor(pick: (model: unknown) => unknown, spec: SpecOrRules): Rule<unknown> {
  if (typeof pick !== 'function') {
    throw new TypeError(
      'Call rulesFor with a function, as in rulesFor((user) => user.email, [isEmail]).',
    );
  }
  const own = toSpec(spec);
  const path = tracePath(pick);
  const locate = (issue: Issue) => ({ ...issue, path: [...path, ...issue.path] });

  const memberOf = (model: unknown) => {
    try {
      return pick(model);
    } catch (error) {
      // What holds the member is missing, and so the member is.
      if (error instanceof TypeError) return undefined;
      throw error;
    }
  };

  const inspect = ({ value, spec: outer, options }: Subject) => {
    const { issues, warnings } = evaluateNow(
      memberOf(value),
      {
        ...own,
        collect: own.collect ?? outer.collect,
        maxTextSize: own.maxTextSize ?? outer.maxTextSize,
        sensitive: own.sensitive || outer.sensitive,
        messages: { ...outer.messages, ...own.messages },
      },
      options,
    );
    return { issues: issues.map(locate), warnings: warnings.map(locate) };
  };
  return composite('rulesFor', {
    test: (value) => !inspect({ value, spec: {}, options: undefined }).issues.length,
    inspect,
    accepts: isModel,
  });
}
