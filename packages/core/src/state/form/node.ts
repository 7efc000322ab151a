import type { ShowErrors } from '../../fields/field.ts';
import type { Plan } from '../../forms/plan.ts';
import type { Verdict } from '../../forms/relations.ts';
import type { LocaleOptions } from '../../support/messages.ts';
import { propertyOf } from '../../support/values.ts';
import type { Findings } from '../../validation/check.ts';
import type { Engine } from '../engine.ts';
import type { Placed } from './form-store.ts';
import type { Scheduler } from './scheduler.ts';

/** How many things in a node block a submit, are being checked, and differ from how they started. */
export interface Tally {
  readonly invalid: number;
  readonly pending: number;
  readonly dirty: number;
}

/** Where a node stands in its form. */
export interface Position {
  readonly name: string;
  readonly isActive: boolean;
}

/** What a draft keeps of a node. It never keeps what is sensitive. */
export type SaveScope = 'edited' | 'all';

/** What has changed in a node. After a change of `value`, its verdict may be another. */
export type Change = 'value' | 'state';

/**
 * What becomes of a field that is not given: `merge` leaves it, and `replace` gives it its default.
 * `restore` also leaves what is edited, sensitive or of another type.
 */
export type SetMode = 'merge' | 'replace' | 'restore';

/** A field, a group or a list in a live form. */
export interface FormNode {
  readonly store: Placed;
  /** A field's. */
  readonly engine?: Engine;
  /** The member that shows what is said of a group with one value. */
  readonly valueMember?: FormNode | undefined;
  children(): readonly FormNode[];
  tally(): Tally;
  /** An invalid field's value is in it too, for when that field is disabled and stops nothing. */
  verdict(): Verdict;
  values(): unknown;
  isActive(): boolean;
  /** The message that shows now. */
  error(): string | undefined;

  place(position: Position): void;
  /** Takes on a declaration of the same shape, and the form's language and policy. */
  configure(plan: Plan): void;
  /** Takes what its group's `across` found. */
  impose(findings: Findings | undefined): void;
  setOuterError(message: string | undefined): void;
  reveal(): void;

  set(values: unknown, mode: SetMode): void;
  /** Notes what is being sent. The function that it returns says that this has been saved, so that `load` may replace it. */
  noteSending?(): () => void;
  /** Takes new initial values, and shows them where nothing is edited. */
  load(values: unknown): void;
  reset(values: unknown): void;
  isEdited(): boolean;
  /** Its part of a draft, if it has one. */
  save(scope: SaveScope): unknown;
}

/** How a node notifies its parent of a change. */
export type Report = (node: FormNode, change: Change) => void;

/** All that a new node needs. */
export interface Seed extends Position {
  readonly initial: unknown;
  /** What to show at first, if that is not the initial values. */
  readonly shown?: unknown;
  readonly report: Report;
}

/** What the nodes of one form share. */
export interface FormContext extends Scheduler {
  language: LocaleOptions | undefined;
  showErrors: ShowErrors | undefined;
  /** Counts the changes of what has been entered. Initial values that load late are none. */
  edits: number;
  /** How many names have been found. Each changes a value, and calls off no submit. */
  lookups: number;
  /** A submit is waiting for checks. */
  isWaiting?: boolean;
  /** Controls are answering a reset of the page's form with their own first values, which are no edits. */
  isResetting?: () => boolean;
  /** The messages on show. A node unsets it when its own changes. */
  errors: Record<string, string> | undefined;
  createKey(): string;
  createNode(plan: Plan, seed: Seed): FormNode;
}

/** Visits a node and all that is in it, in declaration order. */
export function visitAll(node: FormNode, visit: (node: FormNode) => void): void {
  visit(node);
  for (const child of node.children()) visitAll(child, visit);
}

export function checkSameShape(isSame: boolean): asserts isSame {
  if (!isSame)
    throw new TypeError(
      'A form keeps the fields that it started with. Use `when`, or give its component a new `key`.',
    );
}

/** `onClick={list.add}` passes an event, whose `type` and `target` are no values. */
export const withoutEvent = (values: unknown): unknown =>
  propertyOf(values, 'preventDefault') ? undefined : values;
