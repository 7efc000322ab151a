'use client';
import type { FileInput, FileOptions } from '@fieldwright/core';
import { fileLimitsOf, isFile, translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  type InputHTMLAttributes,
  type ReactElement,
  type Ref,
  type RefAttributes,
} from 'react';
import type { ControlStore } from '../field/use-control.ts';
import { Spinner } from '../frame/advice.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import { useNeedsName } from '../frame/use-needs-name.ts';
import type { ControlProps, FieldLook } from '../frame/view-model.ts';
import { flag, joinIds } from '../support/attributes.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useIsHydrating } from '../support/use-is-hydrating.ts';
import { FileIcon } from './file-icon.tsx';
import { FileList } from './file-list.tsx';
import { promptFor } from './file-texts.ts';
import { useFiles } from './use-files.ts';

/** All that configures a `FileField`, as one plain object. */
export interface FileFieldViewModel<
  Multiple extends boolean = boolean,
  Stored extends boolean = boolean,
>
  extends FileOptions<Multiple, Stored>, Omit<FieldLook, 'textAlign'> {
  /** The words on the drop zone. "Choose a file or drop it here" by default. */
  placeholder?: string | undefined;
}

/** The props of `FileField`. `accept` and `multiple` are options of its field or its view model. */
export interface FileFieldProps<
  Value = FileInput,
  Multiple extends boolean = boolean,
  Stored extends boolean = boolean,
>
  extends
    ControlProps<NoInfer<Value>>,
    Omit<
      InputHTMLAttributes<HTMLInputElement>,
      keyof ControlProps<Value> | 'type' | 'accept' | 'multiple' | 'placeholder' | 'children'
    > {
  /** The store of a `file()`. Its limits and rules replace the view model's. */
  field?: ControlStore<Value> | undefined;
  viewModel?: FileFieldViewModel<Multiple, Stored> | undefined;
}

type AnyFileInput = FileInput<boolean, true>;

function FileFieldWithRef(
  { viewModel = {}, ...props }: FileFieldProps<AnyFileInput>,
  ref: Ref<HTMLInputElement>,
) {
  const control = useFiles(viewModel, props);
  const { frame, files, refusals, name, controlProps } = control;
  const { language, controlId, errorProps } = frame;
  const { accept, multiple } = fileLimitsOf(control.spec);
  const isStatic = useIsHydrating(true);
  const needsName = useNeedsName(frame, props);
  const noticeId = `${errorProps.id}notice`;
  const idPrefix = `${controlId}file`;
  // The input itself tells a screen reader only of the files that were chosen.
  const storedIds = files.flatMap((file, index) => (isFile(file) ? [] : `${idPrefix}${index}`));

  const own = {
    ...controlProps,
    type: 'file',
    name,
    accept: accept.join() || undefined,
    multiple,
    // A stored file is enough, though the input is empty.
    required: control.isRequired && !props.readOnly && !files.length,
    'aria-label': needsName ? translate('fileLabel', 'File', {}, language) : undefined,
    'aria-disabled': props.readOnly || undefined,
    'aria-describedby': joinIds(
      refusals.length > 0 && noticeId,
      ...storedIds,
      controlProps['aria-describedby'],
    ),
    'data-part': 'input',
  };
  // A browser ignores `readonly` here, and only a script can keep the picker shut.
  const shut = isStatic && props.readOnly ? { disabled: true } : undefined;
  const notice = refusals.length > 0 && (
    <div data-part="notice" id={noticeId}>
      {refusals.map((line) => (
        <div key={line}>{line}</div>
      ))}
    </div>
  );

  return (
    <FieldFrame kind="file" model={frame} notice={notice}>
      <div data-part="drop-zone" data-static={flag(isStatic)}>
        <input {...mergeProps(own, control.anchorProps, control.rest, shut, { ref })} />
        {!isStatic && !props.readOnly && (
          <span data-part="prompt" aria-hidden="true">
            <FileIcon name="upload" />
            <span>{viewModel.placeholder ?? promptFor(multiple, language)}</span>
          </span>
        )}
        {!isStatic && props.readOnly && !files.length && (
          <span data-part="prompt" aria-hidden="true">
            {translate('noFile', 'No file', {}, language)}
          </span>
        )}
      </div>
      <Spinner model={frame} />
      <FileList
        files={files}
        idPrefix={idPrefix}
        language={language}
        posting={{ name, form: props.form }}
        isStatic={isStatic}
        isLocked={frame.isDisabled || !!props.readOnly}
        onRemove={control.remove}
      />
    </FieldFrame>
  );
}

/**
 * A native file input that also takes a drop or a paste, and lists its files with thumbnails. Without a
 * `field` it is optional, until it gets `required`. `ref` and other props go to the `<input>`.
 */
export const FileField = /* @__PURE__ */ forwardRef(FileFieldWithRef) as <
  Multiple extends boolean = false,
  Stored extends boolean = false,
  Value extends AnyFileInput = FileInput<Multiple, Stored>,
>(
  props: FileFieldProps<Value, Multiple, Stored> & RefAttributes<HTMLInputElement>,
) => ReactElement;
