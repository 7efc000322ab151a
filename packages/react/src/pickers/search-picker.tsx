'use client';
import type { ChoiceOptions, ItemId } from '@fieldwright/core';
import { checkChoice, postingOf, readItems, toLocale, translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  useInsertionEffect,
  useState,
  type InputHTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from 'react';
import { I18nProvider } from 'react-aria-components/I18nProvider';
import { chosenIds } from '../choices/chosen-ids.ts';
import { declareChoice, type ChoiceStore } from '../choices/declare-choice.ts';
import { choicesOf } from '../choices/offered-items.ts';
import { useOffer } from '../choices/use-offer.ts';
import { useFieldsets } from '../editing/use-fieldsets.ts';
import { Spinner } from '../frame/advice.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import { labelIdOf } from '../frame/frame-model.ts';
import { HiddenSecret } from '../frame/secret-input.tsx';
import { useNeedsName } from '../frame/use-needs-name.ts';
import { useValueControl } from '../frame/use-value-control.ts';
import type { ControlProps, FieldLook } from '../frame/view-model.ts';
import { FieldButton } from '../support/field-button.tsx';
import { moveFocus } from '../support/focus.ts';
import { Icon } from '../support/icons.tsx';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { lendCssEscape } from './css-escape.ts';
import { HideForm } from './hide-form.tsx';
import type { LoadItems } from './item-source.ts';
import { NameEntry, type Entered, type EntrySettings } from './name-entry.ts';
import type { Picker } from './picker.ts';
import { SearchCombobox } from './search-combobox.tsx';
import { SearchDialog } from './search-dialog.tsx';
import { syncEntry } from './sync-entry.ts';

/** All that configures a `SearchPicker`, as one plain object. */
export interface SearchPickerViewModel<Item = unknown, Value = unknown>
  extends Omit<ChoiceOptions<Item, ItemId, Value>, 'columns' | 'displayFormat'>, FieldLook {
  /** In place of `items`, for data that is on a server. The value is then the id, as a string. */
  loadItems?: LoadItems<Item> | undefined;
  /** How long typing must pause before `loadItems` is called. 250 by default. */
  searchDebounceMs?: number | undefined;
  /** The item of a value that is set from outside, so that its name shows before anything has loaded. */
  selectedItem?: Item | undefined;
  /** `'combobox'`, the default, lists under the field. `'dialog'` opens a modal with the search bar on top. */
  presentation?: 'combobox' | 'dialog' | undefined;
  /** The dialog's title. By default the label. */
  title?: ReactNode;
  placeholder?: string | undefined;
  /** An item's row, in place of its name. */
  renderItem?: ((item: Item) => ReactNode) | undefined;
}

/** The props of `SearchPicker`. */
export interface SearchPickerProps<Item = unknown, Value = string>
  extends
    ControlProps<Value>,
    Omit<InputHTMLAttributes<HTMLInputElement>, keyof ControlProps<Value> | 'children' | 'type'> {
  /** The store of a `choice()`. Its items and rules replace the view model's, but for `items`, which then narrow what is shown. */
  field?: ChoiceStore<Item> | undefined;
  viewModel?: SearchPickerViewModel<Item, Value> | undefined;
  /** Called with the whole item when the person chooses one, and with none when they clear it. */
  onSelectionChange?: ((item: Item | undefined) => void) | undefined;
}

function SearchPickerWithRef(
  { viewModel = {}, onSelectionChange, ...props }: SearchPickerProps<unknown, unknown>,
  ref: Ref<HTMLInputElement>,
) {
  const { presentation = 'combobox', selectedItem, loadItems, label } = viewModel;
  checkChoice('presentation', presentation, ['combobox', 'dialog']);
  const declare = () => {
    const selectedId = () =>
      selectedItem === undefined ? undefined : readItems(viewModel).idOf(selectedItem);
    const initialValue =
      props.value ?? props.defaultValue ?? viewModel.initialValue ?? selectedId();
    return declareChoice({ ...viewModel, initialValue }, props);
  };
  const [entered, setEntered] = useState<Entered>();
  const [entry] = useState(() => new NameEntry(setEntered));
  const control = useValueControl(viewModel, props, {
    type: 'search-picker',
    declare,
    startSync: (element, store) => syncEntry(element, store, entry),
  });
  const choices = choicesOf(control.spec, viewModel);
  useOffer(control.engine, (spec) => ({
    ...choicesOf(spec, viewModel),
    ...(loadItems && { items: undefined }),
  }));

  const {
    frame,
    ids: [id = ''],
    isSecret,
    isRequired,
    anchorProps,
    controlProps,
    rest,
  } = control;
  const { language } = frame;
  const isLocked = frame.isDisabled || !!props.readOnly;
  useFieldsets(frame.element);
  useCommitEffect(lendCssEscape, []);
  // Every item that has been chosen here, since a reset or a parent can bring an earlier id back.
  const [known, setKnown] = useState<readonly unknown[]>(() =>
    selectedItem === undefined ? [] : [selectedItem],
  );
  const hasId = (item: unknown) => item !== undefined && String(choices.idOf(item)) === id;
  const item = choices.find(choices.items ?? [], id) ?? [selectedItem, ...known].find(hasId);

  const name = item === undefined ? id : choices.nameOf(item);

  const take: EntrySettings['take'] = (chosen, lookup) => {
    const { engine } = control;
    const chosenId = chosen === undefined ? '' : String(choices.idOf(chosen));
    if (chosenId === (chosenIds(engine)[0] ?? '')) return engine.update({ lookup });
    if (chosenId) setKnown((earlier) => [chosen, ...earlier]);
    engine.enter(postingOf(engine.spec).read([chosenId]), { lookup });
    onSelectionChange?.(chosen);
  };
  // Ahead of the input's ref, which reads what was typed before hydration.
  useInsertionEffect(() => {
    const shown = entered?.text ?? name;
    entry.configure({ choices, loadItems, known, language, name, shown, take });
  });
  // A name may have come before its list.
  useCommitEffect(entry.retry, [entry, choices.items]);
  // Text that is not yet a choice must not be posted as the last one.
  const posted = entered && !entered.isSearch ? '' : id;

  const needsName = useNeedsName(frame, props);
  const own = {
    required: isRequired,
    placeholder: viewModel.placeholder ?? translate('searchPlaceholder', 'Search...', {}, language),
    'aria-label': needsName ? translate('searchLabel', 'Search', {}, language) : undefined,
    'aria-labelledby': label && !props['aria-label'] ? labelIdOf(frame) : undefined,
    'data-part': 'input',
  };
  const picker: Picker = {
    frame,
    choices,
    options: viewModel,
    id,
    name,
    entered,
    entry,
    isSecret,
    isLocked,
    inputProps: mergeProps(own, controlProps, anchorProps, rest, { ref }),
    choose: entry.choose,
  };
  const clear = () => {
    entry.choose(undefined);
    moveFocus(frame.element.current);
  };

  return (
    <FieldFrame kind="search-picker" model={frame}>
      <I18nProvider locale={toLocale(language?.locale)}>
        {presentation === 'dialog' ? (
          <SearchDialog picker={picker} />
        ) : (
          <HideForm input={frame.element}>
            <SearchCombobox picker={picker} />
          </HideForm>
        )}
      </I18nProvider>
      {!!id && !isRequired && !isLocked && (
        <FieldButton
          data-part="clear"
          tabIndex={-1}
          aria-label={translate('clearButton', 'Clear', {}, language)}
          onClick={clear}
        >
          <Icon name="clear" />
        </FieldButton>
      )}
      <Spinner model={frame} />
      {!!control.name && isSecret && (
        <HiddenSecret name={control.name} form={props.form} value={posted} />
      )}
      {!!control.name && !isSecret && (
        <input type="hidden" name={control.name} form={props.form} value={posted} />
      )}
    </FieldFrame>
  );
}

/**
 * One choice from a long or remote list, found by typing. Without a `field` it is optional, until
 * it gets `required`. `ref` and other props go to the `<input>`.
 */
export const SearchPicker = /* @__PURE__ */ forwardRef(SearchPickerWithRef) as <
  Item,
  Value = string,
>(
  props: SearchPickerProps<Item, Value> & RefAttributes<HTMLInputElement>,
) => ReactElement;
