'use client';
import { choices as declareChoices, type ItemId } from '@fieldwright/core';
import { postingOf, readItems, toLocale, translate } from '@fieldwright/core/internal';
import {
  useId,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
  type FocusEvent,
  type ReactElement,
  type Ref,
} from 'react';
import { I18nProvider } from 'react-aria-components/I18nProvider';
import { Spinner } from '../frame/advice.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import { useValueControl } from '../frame/use-value-control.ts';
import { strategyOf } from '../frame/view-model.ts';
import { joinIds } from '../support/attributes.ts';
import { contains, isWindowBlur } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { HideForm } from './hide-form.tsx';
import type { SearchPickerTagsProps } from './picker-props.ts';
import type { Picker } from './picker.ts';
import { PostedId } from './posted-id.tsx';
import { pasteList } from './paste-list.ts';
import { SearchDialog } from './search-dialog.tsx';
import { syncTags } from './sync-tags.ts';
import { TagCombobox } from './tag-combobox.tsx';
import { TagEntry, type TagText } from './tag-entry.ts';
import { goToTags } from './tag-keys.ts';
import { tagListOf } from './tag-list.ts';
import { sayOfTags } from './tag-texts.ts';
import { Tags } from './tags.tsx';
import { useAnnounce } from './use-announce.ts';
import { usePickerField } from './use-picker-field.ts';
import { useTagItems } from './use-tag-items.ts';

type Props = SearchPickerTagsProps<unknown, ItemId>;

const NO_TEXT: TagText = { entered: undefined, pending: [] };

function declare({ viewModel = {}, value, defaultValue, required }: Props) {
  const selectedIds = viewModel.selectedItems?.map(readItems(viewModel).idOf);
  return declareChoices({
    ...viewModel,
    strategy: strategyOf(viewModel, required ?? !!viewModel.min),
    initialValue: value ?? defaultValue ?? viewModel.initialValue ?? selectedIds,
  });
}

/** A `SearchPicker` whose value is an array. */
export function TagPicker({
  viewModel = {},
  onSelectionChange,
  inputRef,
  ...props
}: Props & { inputRef: Ref<HTMLInputElement> }): ReactElement {
  const [{ entered, pending }, setText] = useState(NO_TEXT);
  const [entry] = useState(() => new TagEntry(setText));
  const control = useValueControl(viewModel, props, {
    type: 'search-picker',
    declare: () => declare({ ...props, viewModel }),
    startSync: (element, store) => syncTags(element, store, entry, () => latestName.current),
  });
  const latestName: Latest<string | undefined> = useLatest(control.name);
  const { engine, spec, frame, isSecret, isRequired } = control;
  const { language, element } = frame;
  const field = usePickerField(control, viewModel, props, inputRef);
  const { choices, isLocked } = field;
  const { loadItems, presentation } = viewModel;

  // Tags show in the order that they were added, so that Backspace takes back the last.
  const getInput = () => engine.state.input;
  const input = useSyncExternalStore(engine.watch, getInput, getInput);
  const { write } = postingOf(spec);
  const ids = control.ids.length ? write(input) : [];
  const { itemOf, nameOf, remember } = useTagItems(ids, choices, spec, viewModel);
  const announce = useAnnounce(element);

  const onChange = (next: readonly string[], items: readonly unknown[]) => {
    remember(items);
    const found = next.map((id) => choices.find(items, id) ?? itemOf(id));
    onSelectionChange?.(found.filter((item) => item !== undefined));
  };
  // Ahead of the input's ref, which reads what was typed before hydration.
  useInsertionEffect(() => {
    const idOfEntry = (text: string) => write([text])[0] ?? text;
    const shown = entered?.text ?? '';
    entry.configure({ choices, language, loadItems, nameOf, idOfEntry, shown, announce, onChange });
  });
  // A name may have come before its list.
  useCommitEffect(entry.retry, [entry, choices.items]);

  const summaryId = useId();
  const tags = tagListOf(ids, entry, { choices, nameOf });
  const isFreeText = !!choices.entryRule && !(loadItems ?? choices.items);
  const invitation = isFreeText ? translate('tagsPlaceholder', 'Add...', {}, language) : undefined;
  const placeholder = props.placeholder ?? viewModel.placeholder ?? invitation;
  const inputProps = {
    ...mergeProps(
      field.inputProps,
      { onKeyDown: goToTags },
      isLocked ? {} : { onPaste: pasteList(entry) },
    ),
    placeholder:
      ids.length || pending.length ? undefined : (placeholder ?? field.inputProps.placeholder),
    // On an input that is empty beside its tags, the browser would ask for text.
    required: isRequired && !ids.length,
    'aria-required': isRequired || undefined,
    'aria-describedby': joinIds(
      field.inputProps['aria-describedby'],
      ids.length ? summaryId : undefined,
    ),
  };
  const picker: Picker<TagEntry> = { ...field, id: '', name: '', entered, entry, inputProps, tags };
  const onBlur = ({ currentTarget, target, relatedTarget }: FocusEvent) => {
    if (!contains(currentTarget, relatedTarget) && !isWindowBlur(target)) entry.leave();
  };

  return (
    <FieldFrame kind="search-picker" model={frame}>
      <div role="presentation" data-part="tags" onBlur={onBlur}>
        <Tags
          ids={ids}
          pending={pending}
          nameOf={nameOf}
          canRemove={(id) => !isLocked && !choices.isAlwaysOn?.(id)}
          onRemove={(id) => entry.remove(id)}
          input={element}
          language={language}
          isSecret={isSecret}
        />
        <I18nProvider locale={toLocale(language?.locale)}>
          {presentation === 'dialog' ? (
            <div data-part="combobox">
              <SearchDialog picker={picker} />
            </div>
          ) : (
            <HideForm input={element}>
              <TagCombobox picker={picker} tags={tags} />
            </HideForm>
          )}
        </I18nProvider>
      </div>
      <Spinner model={frame} />
      <span id={summaryId} hidden>
        {ids.length ? sayOfTags('tagsChosen', ids.map(nameOf), language) : ''}
      </span>
      {control.ids.map((id) => (
        <PostedId key={id} name={control.name} form={props.form} value={id} isSecret={isSecret} />
      ))}
    </FieldFrame>
  );
}
