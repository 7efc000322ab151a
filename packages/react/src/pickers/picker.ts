import type { Issue } from '@fieldwright/core';
import type { Choices, Engine, LeftText } from '@fieldwright/core/internal';
import type { InputHTMLAttributes, ReactNode } from 'react';
import type { FrameModel } from '../frame/frame-model.ts';
import type { TextElement } from '../support/element.ts';
import type { Mention } from './find-item.ts';
import type { Results } from './item-source.ts';
import type { SearchOptions } from './use-results.ts';

/** Text in a picker's field that is not a choice. */
export interface Entered extends Mention {
  /** The person is searching with it. Otherwise it is being looked up, or has an issue. */
  readonly isSearch: boolean;
}

export interface Suspension {
  readonly leftText?: LeftText | undefined;
  /** It stops a submit until the control is back. */
  readonly issue?: Issue;
}

/** Turns the text in a picker's field into choices, and tells the store while it is none. */
export interface Entry {
  readonly entered: Entered | undefined;
  /** `shown` is the text that React has last drawn. */
  readonly settings: { readonly shown: string };
  /** The store and the input, while they are bound. */
  bound: { readonly engine: Engine; readonly element: TextElement } | undefined;
  /** The text has come whole, from autofill or from before hydration. */
  fill(text: string, options?: { mayBeId: boolean }): void;
  /** The person means this text as a name. `results` spare a request, if they are for it. */
  confirm(text: string, results?: Results): void;
  /** Chooses an item. Given none, it empties the text, and with it a choice that the text shows. */
  readonly choose: (item: unknown) => void;
  /** Gives the text up. */
  readonly drop: () => void;
  endSearch(): void;
  /** A submit wants the value. It gets what the text names, or an issue. */
  submit(): void;
  /** Looks again for a name that was not found, or whose lookup was cut short. */
  readonly retry: () => void;
  /** The control leaves the page. It ends any lookup, and says what the store is to hold meanwhile. */
  suspend(): Suspension;
  /** Takes up what this or an earlier control of the field has left. */
  resume(left: LeftText): void;
}

/** What a list shows and does when any number of its rows can be chosen. */
export interface TagList {
  readonly ids: readonly string[];
  /** No more can be chosen. */
  readonly isFull: boolean;
  /** The entry of the person's own that a query would add, if it would add one. */
  readonly ownEntryFor: (query: string, results: Results) => string | undefined;
  /** Takes the keys that the list has selected now, under a query. */
  readonly select: (keys: Iterable<string | number>, query: string, results: Results) => void;
}

/** What a `SearchPicker` gives to either of its presentations. */
export interface Picker<Kind extends Entry = Entry> {
  readonly frame: FrameModel;
  readonly choices: Choices;
  readonly options: SearchOptions & {
    renderItem?: ((item: unknown) => ReactNode) | undefined;
    title?: ReactNode;
  };
  /** The chosen id and its name. Both are empty when there is none, and with tags. */
  readonly id: string;
  readonly name: string;
  /** Text that the field shows in place of that name. */
  readonly entered: Entered | undefined;
  readonly entry: Kind;
  /** None of them may be in an attribute. */
  readonly isSecret: boolean;
  /** It is read-only, or disabled by itself or by its fieldset. */
  readonly isLocked: boolean;
  readonly inputProps: InputHTMLAttributes<HTMLInputElement>;
  readonly tags?: TagList;
}
