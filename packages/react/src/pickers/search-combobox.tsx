'use client';
import { foldForSearch, translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  useContext,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
} from 'react';
import { Button, ComboBox, ComboBoxStateContext, Input } from 'react-aria-components/ComboBox';
import { PopoverContext } from 'react-aria-components/Popover';
import { findPipeline } from '../editing/pipeline.ts';
import { placePopover, showPopover } from '../frame/place-popover.ts';
import { KEEP_EVENTS, keepLifeEvents, takeEscape } from '../frame/popup-events.ts';
import { renderSecretInput } from '../frame/secret-input.tsx';
import { hasFocus, isWindowBlur } from '../support/element.ts';
import { keepFocus } from '../support/field-button.tsx';
import { Icon } from '../support/icons.tsx';
import { stopAll } from '../support/listen.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import type { Picker } from './picker.ts';
import { ResultList, ResultStatus, RETRY, type Listing } from './result-list.tsx';
import { useResults } from './use-results.ts';

const POPUP_EVENTS = /* @__PURE__ */ mergeProps(KEEP_EVENTS, {
  // A press on the scroll bar must leave focus in the input.
  onMouseDown: keepFocus,
});

interface OpenListProps {
  onEscape: () => void;
  children: ReactNode;
}

/** In the top layer but not in a portal, so that it keeps the field's theme, and works in a modal dialog. */
function OpenList({ onEscape, children }: OpenListProps): ReactElement {
  const { ref } = useContext(PopoverContext) as { ref: RefObject<HTMLDivElement | null> };
  const escape = useLatest(onEscape);
  useCommitEffect(() => {
    const list = ref.current!;
    keepLifeEvents(list);
    return stopAll(
      showPopover(list),
      placePopover(list, { align: 'start', width: 'field' }),
      takeEscape(list, () => escape.current()),
    );
  }, [ref, escape]);
  return (
    <div {...POPUP_EVENTS} ref={ref} popover="manual" role="presentation" data-part="popover">
      {children}
    </div>
  );
}

interface DropdownProps {
  listing: Listing;
  isLocked: boolean;
  onEscape: () => void;
}

function Dropdown({ listing, isLocked, onEscape }: DropdownProps): ReactNode {
  const state = useContext(ComboBoxStateContext);
  useCommitEffect(() => {
    if (isLocked && state?.isOpen) state.setOpen(false);
  });
  const list = <ResultList listing={listing} />;
  // React Aria first renders this with no state, to gather the items.
  if (!state) return list;
  const close = () => {
    onEscape();
    state.revert();
  };
  return (
    state.isOpen && (
      <OpenList onEscape={close}>
        {list}
        <ResultStatus listing={listing} />
      </OpenList>
    )
  );
}

const OpeningInput = /* @__PURE__ */ forwardRef<HTMLInputElement, Picker['inputProps']>(
  function OpeningInput(props, ref) {
    const state = useContext(ComboBoxStateContext);
    const open = ({ currentTarget }: SyntheticEvent) => {
      if (!state?.isOpen && !props.readOnly && hasFocus(currentTarget)) state?.open(null, 'manual');
    };
    // React Aria's types take no `undefined` for a prop that is not set.
    const inputProps: object = mergeProps(props, { onClick: open, onChange: open });
    return <Input {...inputProps} ref={ref} />;
  },
);

// Given any items, React Aria leaves the filtering to the list.
const EMPTY: object[] = [];

export function SearchCombobox({ picker }: { picker: Picker }): ReactElement {
  const { frame, choices, options, id, name, inputProps, choose } = picker;
  const { language, element } = frame;
  const [isOpen, setOpen] = useState(false);
  // What has been typed since the last choice. It is for that choice alone.
  const [typed, setTyped] = useState<{ text: string; over: string }>();
  const query = typed?.over === id ? typed.text : undefined;
  const results = useResults(choices, options, isOpen ? (query ?? '') : undefined);
  const listing = { results, choices, language, renderItem: options.renderItem };

  // React Aria has a reset of its own, to the value that it began with.
  const isResetting = () => !!findPipeline(element.current)?.pendingReset?.eventPhase;
  const named = (text: string) => {
    const folded = foldForSearch(text).trim();
    const pool = options.loadItems ? results.items : (choices.items ?? []);
    const [item, other] = pool.filter(
      (each) => !choices.isDisabled(each) && foldForSearch(choices.nameOf(each)) === folded,
    );
    return other === undefined ? item : undefined;
  };
  /** Text that is left as it is stands for the one item that has it as its name, and no text for none. */
  const settle = (text: string | undefined) => {
    const item = text ? named(text) : undefined;
    if (text === '' || item !== undefined) choose(item);
    setTyped(undefined);
  };

  // React Aria settles text against the rows that it has, among which the chosen item may not be.
  const leaving = {
    onBlur({ currentTarget }: SyntheticEvent) {
      if (!isWindowBlur(currentTarget)) settle(query);
    },
    onKeyDown({ key, currentTarget }: KeyboardEvent) {
      const isOnRow = currentTarget.hasAttribute('aria-activedescendant');
      if (key === 'Escape') setTyped(undefined);
      else if (key === 'Enter' && results.state !== 'failed') settle(isOnRow ? undefined : query);
    },
  };

  const onInputChange = (text: string) => {
    if (isResetting() || text === name) setTyped(undefined);
    else if (hasFocus(element.current!)) setTyped({ text, over: id });
    // Autofill writes to a field that is not focused.
    else settle(text);
  };

  const onChange = (key: string | number | null) => {
    if (key === RETRY) return results.loadMore();
    if (isResetting() || (key ?? '') === id) return;
    setTyped(undefined);
    choose(choices.find(results.items, String(key)));
  };

  return (
    <ComboBox
      data-part="combobox"
      aria-label={inputProps['aria-label'] ?? ''}
      aria-labelledby={inputProps['aria-labelledby'] ?? ''}
      id={frame.controlId}
      validationBehavior="aria"
      allowsEmptyCollection
      items={EMPTY}
      isDisabled={!!inputProps.disabled}
      isReadOnly={!!inputProps.readOnly}
      value={id || null}
      inputValue={query ?? name}
      onInputChange={onInputChange}
      menuTrigger="manual"
      onChange={onChange}
      onOpenChange={setOpen}
    >
      <OpeningInput
        {...mergeProps(inputProps, leaving)}
        {...(picker.isSecret && { render: renderSecretInput })}
      />
      <Button
        data-part="options-button"
        isDisabled={picker.isLocked}
        aria-label={translate('optionsButton', 'Show the options', {}, language)}
      >
        <Icon name="chevron" />
      </Button>
      <Dropdown listing={listing} isLocked={picker.isLocked} onEscape={() => setTyped(undefined)} />
    </ComboBox>
  );
}
