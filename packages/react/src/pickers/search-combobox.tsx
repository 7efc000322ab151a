'use client';
import { translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  useContext,
  useRef,
  useState,
  type ChangeEvent,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { ComboBox, ComboBoxStateContext, Input } from 'react-aria-components/ComboBox';
import { PopoverContext } from 'react-aria-components/Popover';
import { placePopover, showPopover } from '../frame/place-popover.ts';
import { KEEP_EVENTS, keepLifeEvents, takeEscape } from '../frame/popup-events.ts';
import { renderSecretInput } from '../frame/secret-input.tsx';
import { hasFocus } from '../support/element.ts';
import { keepFocus } from '../support/field-button.tsx';
import { Icon } from '../support/icons.tsx';
import { isImeKey } from '../support/ime.ts';
import { stopAll } from '../support/listen.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { isAutofill, type Entered } from './name-entry.ts';
import { PickerButton } from './picker-button.tsx';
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

type OpeningProps = Picker['inputProps'] & { search: Entered | undefined };

const OpeningInput = /* @__PURE__ */ forwardRef<HTMLInputElement, OpeningProps>(
  function OpeningInput({ search, ...props }, ref) {
    const state = useContext(ComboBoxStateContext);
    const input = useRef<HTMLInputElement>(null);
    const open = useLatest(() => {
      const isUsable = !props.readOnly && input.current && hasFocus(input.current);
      if (isUsable && !state?.isOpen) state?.open(null, 'manual');
    });
    useCommitEffect(() => {
      if (search) open.current();
    }, [search, open]);
    const own = { onClick: () => open.current(), ref: input };
    // React Aria's types take no `undefined` for a prop that is not set.
    const inputProps: object = mergeProps(props, own, { ref });
    return <Input {...inputProps} />;
  },
);

// Given any items, React Aria leaves the filtering to the list.
const EMPTY: object[] = [];

export function SearchCombobox({ picker }: { picker: Picker }): ReactElement {
  const { frame, choices, options, id, name, entered, entry, inputProps, choose } = picker;
  const { language, element } = frame;
  const label = inputProps['aria-label'];
  const [isOpen, setOpen] = useState(false);
  const results = useResults(choices, options, isOpen ? (entered?.text ?? '') : undefined);
  const listing = { results, choices, language, renderItem: options.renderItem };

  // React Aria settles text against the rows that it has, among which the chosen item may not be.
  const own = {
    onChange(event: ChangeEvent<HTMLInputElement>) {
      if (isAutofill(event)) entry.fill(event.target.value);
      else entry.type(event.target.value);
    },
    onBlur({ currentTarget }: FocusEvent) {
      // It keeps focus when the person goes to another window.
      if (!hasFocus(currentTarget)) entry.leave(results);
    },
    onKeyDown({ key, currentTarget, nativeEvent }: KeyboardEvent) {
      if (isImeKey(nativeEvent)) return;
      if (key === 'Escape') entry.drop();
      if (key !== 'Enter' || results.state === 'failed') return;
      if (currentTarget.hasAttribute('aria-activedescendant')) entry.drop();
      else entry.leave(results);
    },
  };

  // It is how React Aria tells of a press on the row that is chosen already.
  const onInputChange = (text: string) => {
    if (text === name && element.current?.value !== name) entry.drop();
  };

  const onChange = (key: string | number | null) => {
    if (key === RETRY) return results.loadMore();
    if ((key ?? '') !== id) choose(choices.find(results.items, String(key)));
  };

  return (
    <ComboBox
      data-part="combobox"
      {...(label ? { 'aria-label': label } : {})}
      aria-labelledby={inputProps['aria-labelledby'] ?? ''}
      id={frame.controlId}
      validationBehavior="aria"
      allowsEmptyCollection
      items={EMPTY}
      isDisabled={!!inputProps.disabled}
      isReadOnly={!!inputProps.readOnly}
      value={id || null}
      inputValue={entered?.text ?? name}
      onInputChange={onInputChange}
      menuTrigger="manual"
      onChange={onChange}
      onOpenChange={setOpen}
    >
      <OpeningInput
        {...mergeProps(own, inputProps)}
        search={entered?.isSearch ? entered : undefined}
        {...(picker.isSecret && { render: renderSecretInput })}
      />
      <PickerButton
        data-part="options-button"
        isDisabled={picker.isLocked}
        aria-label={translate('optionsButton', 'Show the options', {}, language)}
      >
        <Icon name="chevron" />
      </PickerButton>
      <Dropdown listing={listing} isLocked={picker.isLocked} onEscape={entry.drop} />
    </ComboBox>
  );
}
