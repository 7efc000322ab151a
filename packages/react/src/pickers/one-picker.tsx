'use client';
import { postingOf, readItems, toLocale, translate } from '@fieldwright/core/internal';
import { useInsertionEffect, useState, type ReactElement, type Ref } from 'react';
import { I18nProvider } from 'react-aria-components/I18nProvider';
import { chosenIds } from '../choices/chosen-ids.ts';
import { declareChoice } from '../choices/declare-choice.ts';
import { Spinner } from '../frame/advice.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import { useValueControl } from '../frame/use-value-control.ts';
import { FieldButton } from '../support/field-button.tsx';
import { moveFocus } from '../support/focus.ts';
import { Icon } from '../support/icons.tsx';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { HideForm } from './hide-form.tsx';
import { NameEntry, type EntrySettings } from './name-entry.ts';
import type { SearchPickerProps } from './picker-props.ts';
import type { Entered, Picker } from './picker.ts';
import { PostedId } from './posted-id.tsx';
import { SearchCombobox } from './search-combobox.tsx';
import { SearchDialog } from './search-dialog.tsx';
import { syncEntry } from './sync-entry.ts';
import { usePickerField } from './use-picker-field.ts';

/** A `SearchPicker` whose value is one choice. */
export function OnePicker({
  viewModel = {},
  onSelectionChange,
  inputRef,
  ...props
}: SearchPickerProps<unknown, unknown> & { inputRef: Ref<HTMLInputElement> }): ReactElement {
  const { presentation, selectedItem, loadItems } = viewModel;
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
  const field = usePickerField(control, viewModel, props, inputRef);
  const { frame, choices, isSecret, isLocked } = field;
  const {
    ids: [id = ''],
    isRequired,
  } = control;
  const { language } = frame;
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

  const picker: Picker<NameEntry> = { ...field, id, name, entered, entry };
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
      <PostedId name={control.name} form={props.form} value={posted} isSecret={isSecret} />
    </FieldFrame>
  );
}
