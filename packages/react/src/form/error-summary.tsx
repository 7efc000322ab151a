'use client';
import { formEngineOf, translate } from '@fieldwright/core/internal';
import {
  useContext,
  useId,
  useMemo,
  useRef,
  useState,
  type HTMLAttributes,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { unfold } from '../field/focus-errors.ts';
import { useWatch } from '../field/use-watch.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { bringIntoView } from '../support/bring-into-view.ts';
import { moveFocus } from '../support/focus.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useOwnForm } from './form-context.ts';
import { listErrors, locateErrors, type ListedError } from './list-errors.ts';
import { soleTextOf, wrapTexts } from './translatable.tsx';

/** The props of `ErrorSummary`. Any other goes to its root. */
export interface ErrorSummaryProps extends Omit<HTMLAttributes<HTMLElement>, 'title' | 'children'> {
  /** "There is a problem" by default. */
  title?: ReactNode;
}

// A plain jump would leave the label above the top of the window, and add to the history.
const follow = (event: MouseEvent, { element }: ListedError) => {
  if (!element) return;
  event.preventDefault();
  unfold(element);
  moveFocus(element);
  bringIntoView(element);
};

/** After a failed submit, lists a `<Form>`'s errors in page order, each as a link to its field. */
export function ErrorSummary({ title, ...props }: ErrorSummaryProps): ReactElement | null {
  const form = useOwnForm('ErrorSummary');
  const engine = formEngineOf(form);
  const language = useContext(LocaleContext) ?? engine.getLanguage();
  const titleId = useId();
  const ref = useRef<HTMLElement>(null);

  const errors = useWatch(form, (snapshot) => snapshot.hasFailed && snapshot.errors);
  const listed = useMemo(() => (errors ? listErrors(engine) : []), [engine, errors]);
  // Order and labels are the page's, which a server and the first render can't look at.
  const [located, setLocated] = useState<ListedError[]>();
  useCommitEffect(
    () => setLocated(ref.current ? locateErrors(listed, ref.current) : undefined),
    [listed],
  );
  if (!listed.length) return null;
  const heading = title ?? translate('errorSummary', 'There is a problem', {}, language);

  return (
    <section
      aria-labelledby={titleId}
      {...props}
      ref={ref}
      data-fieldwright="error-summary"
      data-part="root"
    >
      <p id={titleId} data-part="title">
        {soleTextOf(heading) ?? wrapTexts(heading)}
      </p>
      <ul data-part="list">
        {(located ?? listed).map((error) => {
          const text = error.label ? (
            <>
              <bdi>{error.label}</bdi>
              {wrapTexts(`: ${error.message}`)}
            </>
          ) : (
            error.message
          );
          return (
            <li key={error.key}>
              {located && !error.element ? (
                text
              ) : (
                <a
                  href={`#${error.target}`}
                  data-part="link"
                  onClick={(event) => follow(event, error)}
                >
                  {text}
                </a>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
