'use client';
import type { Validated } from '@fieldwright/core';
import { engineOf, listRules, translate } from '@fieldwright/core/internal';
import { useContext, type HTMLAttributes, type ReactElement } from 'react';
import { LocaleContext } from '../language/locale-context.ts';
import { withMessages } from '../language/with-messages.ts';
import { flag } from '../support/attributes.ts';
import { Icon } from '../support/icons.tsx';
import { useSlice } from '../support/use-slice.ts';
import { VISUALLY_HIDDEN } from '../support/visually-hidden.ts';

/** The props of `RuleChecklist`. Any other prop goes to its `<ul>`. */
export interface RuleChecklistProps extends Omit<HTMLAttributes<HTMLUListElement>, 'children'> {
  /** A store from `createValidated` or `useValidated`. */
  field: Pick<Validated, '~engine'>;
}

/**
 * Lists a field's rules by their messages, and ticks each as it is met. It leaves out `notEmpty`,
 * warnings and async rules. A line is announced when its tick changes.
 */
export function RuleChecklist({ field, ...props }: RuleChecklistProps): ReactElement {
  const engine = engineOf(field);
  const provided = useContext(LocaleContext);
  const lines = useSlice(engine.watch, () => {
    const language = provided ?? engine.language;
    const ownLanguage = withMessages(language, engine.spec.messages);
    return listRules(engine.check().value, engine.spec, language).map((rule) => ({
      ...rule,
      state: rule.isMet
        ? translate('ruleMet', 'Done:', {}, ownLanguage)
        : translate('ruleUnmet', 'Not yet:', {}, ownLanguage),
    }));
  });

  return (
    <ul {...props} data-fieldwright="checklist" data-part="root">
      {lines.map(({ code, message, isMet, state }, index) => (
        <li
          key={index}
          data-part="rule"
          data-code={code}
          data-met={flag(isMet)}
          aria-live="polite"
          aria-atomic="true"
        >
          <Icon name={isMet ? 'tick' : 'dot'} />
          {/* On a translated page, React can change only a text that is alone in its element. */}
          <span style={VISUALLY_HIDDEN}>{`${state} `}</span>
          <span>{message}</span>
        </li>
      ))}
    </ul>
  );
}
