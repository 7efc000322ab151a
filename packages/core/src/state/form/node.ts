import type { ShowErrors } from '../../fields/field.ts';
import type { Pipe, Plan } from '../../forms/plan.ts';
import type { Verdict } from '../../forms/verdict.ts';
import type { LocaleOptions } from '../../support/messages.ts';
import { propertyOf } from '../../support/values.ts';
import type { Engine } from '../engine.ts';
import type { ChangeCause, Imposed } from '../field-state.ts';
import type { Chains } from './chains.ts';
import type { Placed } from './form-store.ts';
import type { Impositions } from './impositions.ts';
import type { Scheduler } from './scheduler.ts';

/** How many things in a node block a submit, are being checked, and differ from their baseline. */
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

/** What a draft keeps of a node. `known` is what the edits were made on. It never keeps what is sensitive. */
export type SaveScope = 'edited' | 'all' | 'known';

/** What has changed in a node. After a change of `value`, its verdict may be another. */
export type Change = 'value' | 'state';

/**
 * What becomes of a field that is not given: `merge` leaves it, and `replace` gives it its default.
 * `restore` also leaves what is edited, sensitive or of another type.
 */
export type SetMode = 'merge' | 'replace' | 'restore';

export interface LoadOptions {
  /** What is not given stays as it is. */
  readonly isPartial?: boolean | undefined;
  /** They came during a save, so where they only repeat the baseline they take nothing saved back. */
  readonly mayBeStale?: boolean | undefined;
  /** With `mayBeStale`: they take nothing saved back at all, since the person may be typing on. */
  readonly isSaveKept?: boolean | undefined;
  /** It stands in for a derived field's value that was not given. */
  readonly isComputed?: boolean | undefined;
}

/**
 * A field, a group, a variant or a list in a live form. It has a baseline, which a load or a rebase moves, and
 * current values. From a save until the next of those, it also knows what has been saved.
 */
export interface FormNode {
  readonly store: Placed;
  /** A field's. */
  readonly engine?: Engine;
  /** A field's count of its own changes, loads aside. */
  readonly revision?: number;
  /** The member that shows what is said of a group with one value. */
  readonly valueMember?: FormNode | undefined;
  children(): readonly FormNode[];
  childAt?(key: string): FormNode | undefined;
  /** A group's, if it has a schema. */
  pipeCheck?(): { readonly isPending: boolean; stop(): void } | undefined;
  tally(): Tally;
  /** An invalid field's value is in it too, for when that field is disabled and stops nothing. */
  verdict(): Verdict;
  values(): unknown;
  isActive(): boolean;
  /** The message that shows now. */
  error(): string | undefined;

  place(position: Position): void;
  /** Lets a render see the members that a declaration is about to bring. It changes no state. */
  stage?(plan: Plan): void;
  /** Takes on a declaration of the same kind, and the form's language and policy. */
  configure(plan: Plan): void;
  /** Takes what the rules and the schemas of the groups around it have found. */
  impose(findings: Imposed | undefined): void;
  setOuterError(message: string | undefined): void;
  reveal(): void;
  /** Has a branch take a new snapshot. */
  refresh?(): void;

  set(values: unknown, mode: SetMode): void;
  /** Makes the values the baseline, and shows them where there is no unsaved change. */
  load(values: unknown, options: LoadOptions): void;
  reset(values: unknown): void;
  capture(): Capture;
  /** A group's members that can't be saved by themselves, as a rule across them has yet to pass, or they go with a derived one. */
  heldBack?(options: { waitsForChecks: boolean }): ReadonlySet<string>;
  /** Has a group compute the derived fields that still show a loaded value, as a server will. */
  recompute?(): void;
  /** Brings the computed members of a group's capture in line with its others. */
  recapture?(capture: GroupCapture): GroupCapture | undefined;
  /** Notes that a capture of it, or a part of one, has been saved. A load may then replace that. */
  confirm(capture: Capture): void;
  /** Makes what has been saved the baseline. */
  rebase(): void;
  /** The inputs of the baseline, nested. Here and in `known`, a typed field's is sealed. */
  baseline(): unknown;
  /** The inputs that the server is known to hold: those that have been saved, or else the baseline's. */
  known(): unknown;
  /** Its baseline has been given, and is not only the default. */
  isLoaded(): boolean;
  /** It holds a change that has not been saved. */
  isEdited(): boolean;
  /** Its part of a draft, if it has one. */
  save(scope: SaveScope): unknown;
}

export interface FieldCapture {
  readonly kind: 'field';
  readonly node: FormNode;
  readonly revision: number;
  readonly input: unknown;
  /** What the rules see. */
  readonly formatted: unknown;
  /** That as a program gets it, valid or not. */
  readonly value: unknown;
  /** What a submit gives for it. */
  readonly output: unknown;
  /** Whether another input would be the same to a person. */
  readonly equals: (input: unknown) => boolean;
}

export interface PipeCapture {
  readonly pipe: Pipe;
  /** The names of all the group's members. */
  readonly keys: readonly string[];
  readonly output: unknown;
  /** The outputs for what the server may hold by now. It gives nothing if they can't be had at once. */
  readonly outputsBefore: () => readonly unknown[] | undefined;
}

export interface GroupCapture {
  readonly kind: 'group';
  readonly node: FormNode;
  /** The active ones. */
  readonly members: readonly (readonly [key: string, member: Capture])[];
  readonly valueKey: string | undefined;
  /** It is saved whole, as a password pair and a variant are. */
  readonly isWhole: boolean;
  readonly piped?: PipeCapture | undefined;
}

interface ListCapture {
  readonly kind: 'list';
  readonly node: FormNode;
  readonly rows: readonly Capture[];
}

/** What a node held at one moment, which a save may send and confirm much later. */
export type Capture = FieldCapture | GroupCapture | ListCapture;

/** How a node notifies its parent of a change. One of an input has a cause. */
export type Report = (node: FormNode, change: Change, cause?: ChangeCause) => void;

/** All that a new node needs. */
export interface Seed extends Position {
  readonly initial?: unknown;
  /** It is in a row that is being added, whose initial values are the person's own. */
  readonly isAdded?: boolean | undefined;
  /** What to show at first, if that is not the initial values. */
  readonly shown?: unknown;
  readonly report: Report;
  /** What a branch's snapshots have besides. It gets the branch's own message. */
  readonly extras?: ((error: string | undefined) => object) | undefined;
}

/** What the nodes of one form share. */
export interface FormContext extends Scheduler {
  language: LocaleOptions | undefined;
  showErrors: ShowErrors | undefined;
  /** Counts the changes of what has been entered. A load is none. */
  edits: number;
  /** How many names have been found. Each changes a value, and calls off no submit. */
  lookups: number;
  readonly chains: Chains;
  readonly impositions: Impositions;
  /** Something has subscribed to a branch, so this is no server's render. */
  isWatched?: boolean;
  /** What is to be called when something next subscribes. */
  readonly awaitingWatcher: Set<() => void>;
  noteWatcher(): void;
  /** A submit is waiting for checks or for its turn, and may have locked the form meanwhile. */
  isWaiting?: boolean;
  /** Values have been loaded or saved, so that a baseline is more than a default. */
  hasRecord?: boolean;
  /** It is saved as it is typed in. */
  isAutosaved?: boolean;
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

/** Whether a node, or anything in it, passes a test. */
export const someNode = (node: FormNode, test: (node: FormNode) => boolean): boolean =>
  test(node) || node.children().some((child) => someNode(child, test));

/** Whether it is a group that has no value until its schema answers. */
export const awaitsSchema = (node: FormNode): boolean => !!node.pipeCheck?.()?.isPending;

/** `onClick={list.add}` passes an event, whose `type` and `target` are no values. */
export const withoutEvent = (values: unknown): unknown =>
  propertyOf(values, 'preventDefault') ? undefined : values;
