'use client';
import { checkChoice, numberStyleOf, toList, translate } from '@fieldwright/core/internal';
import { useContext, type ReactElement } from 'react';
import { LocaleContext } from '../language/locale-context.ts';
import { Icon } from '../support/icons.tsx';
import { giveFeedback, type Feedback } from './feedback.ts';
import { useKeyTarget } from './input-view.tsx';

/** The props of `Keypad`. */
export interface KeypadProps {
  /** What stands left of the zero: nothing (the default), the locale's decimal mark, or a plus. */
  layout?: 'numeric' | 'decimal' | 'tel' | undefined;
  /** A click, a short vibration where the device has one, or both. None by default. */
  feedback?: Feedback | readonly Feedback[] | undefined;
}

const GRID = { display: 'grid', gridTemplateColumns: 'repeat(3, 1fr)' };

/** A number pad, for use as an `inputView`. A hardware keyboard works beside it, so its keys are no tab stops. */
export function Keypad({ layout = 'numeric', feedback }: KeypadProps): ReactElement {
  checkChoice('layout', layout, ['numeric', 'decimal', 'tel']);
  const { insertText, deleteBackward } = useKeyTarget();
  const language = useContext(LocaleContext);
  const extra = {
    numeric: '',
    tel: '+',
    decimal: numberStyleOf(language?.locale, undefined).decimal,
  }[layout];
  const keyProps = (act: () => void) => ({
    type: 'button' as const,
    tabIndex: -1,
    'data-part': 'key',
    onClick() {
      toList(feedback).forEach(giveFeedback);
      act();
    },
  });
  return (
    // Digits run left to right on every phone.
    <div dir="ltr" data-part="keypad" style={GRID}>
      {[...Array.from('123456789'), extra, '0'].map((key) =>
        key ? (
          <button key={key} translate="no" {...keyProps(() => insertText(key))}>
            {key}
          </button>
        ) : (
          <span key="gap" />
        ),
      )}
      <button
        {...keyProps(deleteBackward)}
        aria-label={translate('deleteButton', 'Delete', {}, language)}
      >
        <Icon name="backspace" />
      </button>
    </div>
  );
}
