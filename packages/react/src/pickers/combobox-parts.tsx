'use client';
import { translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  useContext,
  useRef,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { ComboBoxStateContext, Input, type ComboBoxProps } from 'react-aria-components/ComboBox';
import { PopoverContext } from 'react-aria-components/Popover';
import { placePopover, showPopover } from '../frame/place-popover.ts';
import { KEEP_EVENTS, keepLifeEvents, takeEscape } from '../frame/popup-events.ts';
import { renderSecretInput } from '../frame/secret-input.tsx';
import { hasFocus } from '../support/element.ts';
import { keepFocus } from '../support/field-button.tsx';
import { Icon } from '../support/icons.tsx';
import { stopAll } from '../support/listen.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { PickerButton } from './picker-button.tsx';
import type { Entered, Picker } from './picker.ts';
import { ResultList, ResultStatus, type Listing } from './result-list.tsx';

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
  // A list would open on a chosen row, which the Return that is meant for the text would then take out.
  const focus = listing.tags && { autoFocus: state?.focusStrategy ?? false };
  const list = <ResultList listing={listing} {...focus} />;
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

type OpeningProps = Picker['inputProps'] & { search: Entered | undefined; hasItems: boolean };

const OpeningInput = /* @__PURE__ */ forwardRef<HTMLInputElement, OpeningProps>(
  function OpeningInput({ search, hasItems, ...props }, ref) {
    const state = useContext(ComboBoxStateContext);
    const input = useRef<HTMLInputElement>(null);
    const open = useLatest(() => {
      const isUsable = !props.readOnly && input.current && hasFocus(input.current);
      if (isUsable && !state?.isOpen) state?.open(null, 'manual');
    });
    useCommitEffect(() => {
      if (search && (hasItems || search.text)) open.current();
    }, [search, hasItems, open]);
    const own = { onClick: () => hasItems && open.current(), ref: input };
    // React Aria's types take no `undefined` for a prop that is not set.
    const inputProps: object = mergeProps(props, own, { ref });
    return <Input {...inputProps} />;
  },
);

// Given any items, React Aria leaves the filtering to the list.
const EMPTY: object[] = [];

type SharedProps = Pick<
  ComboBoxProps<object>,
  | 'id'
  | 'validationBehavior'
  | 'allowsEmptyCollection'
  | 'items'
  | 'isDisabled'
  | 'isReadOnly'
  | 'inputValue'
  | 'menuTrigger'
>;

/** The props of React Aria's `ComboBox` that one choice and tags share. */
export function comboboxPropsOf({ frame, inputProps, entered, name }: Picker): SharedProps {
  const label = inputProps['aria-label'];
  const attributes = {
    'data-part': 'combobox',
    ...(label ? { 'aria-label': label } : {}),
    'aria-labelledby': inputProps['aria-labelledby'] ?? '',
  };
  return {
    ...attributes,
    id: frame.controlId,
    validationBehavior: 'aria',
    allowsEmptyCollection: true,
    items: EMPTY,
    isDisabled: !!inputProps.disabled,
    isReadOnly: !!inputProps.readOnly,
    inputValue: entered?.text ?? name,
    menuTrigger: 'manual',
  };
}

interface ComboboxPartsProps {
  picker: Picker;
  listing: Listing;
  inputProps: Picker['inputProps'];
  onEscape: () => void;
  /** Without any, there is no list to open until something is typed. */
  hasItems?: boolean;
}

/** What stands inside a `ComboBox`: the input, its button and the list. */
export function ComboboxParts({
  picker,
  listing,
  inputProps,
  onEscape,
  hasItems = true,
}: ComboboxPartsProps): ReactElement {
  const { entered, isLocked, frame } = picker;
  return (
    <>
      <OpeningInput
        {...mergeProps(inputProps, picker.inputProps)}
        search={entered?.isSearch ? entered : undefined}
        hasItems={hasItems}
        {...(picker.isSecret && { render: renderSecretInput })}
      />
      {hasItems && (
        <PickerButton
          data-part="options-button"
          isDisabled={isLocked}
          aria-label={translate('optionsButton', 'Show the options', {}, frame.language)}
        >
          <Icon name="chevron" />
        </PickerButton>
      )}
      <Dropdown listing={listing} isLocked={isLocked} onEscape={onEscape} />
    </>
  );
}
