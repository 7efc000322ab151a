// Reading and comparing what a form held at one moment.
import { isSame } from '../../support/is-same.ts';
import { isEmpty, isList, isPlainObject, propertyOf } from '../../support/values.ts';
import { seal } from '../../validation/codec.ts';
import { mergeOrder } from './merge-order.ts';
import {
  visitAll,
  type Capture,
  type FormNode,
  type GroupCapture,
  type PipeCapture,
} from './node.ts';

type View = 'input' | 'formatted' | 'value' | 'output';

/** Its fields' inputs, values or outputs, nested as the declaration is. */
export function read(capture: Capture, view: View): unknown {
  if (capture.kind === 'field') {
    const isTyped = view === 'value' || view === 'output';
    return isTyped ? capture[view] : seal(capture[view], capture.node.engine?.spec);
  }
  if (capture.kind === 'list') return capture.rows.map((row) => read(row, view));
  if (view === 'output' && capture.piped) return capture.piped.output;
  const all = Object.fromEntries(capture.members.map(([key, member]) => [key, read(member, view)]));
  return view === 'output' && capture.valueKey ? all[capture.valueKey] : all;
}

/** Visits it and all that is in it, each with the dotted name that it had. */
export function visitCapture(
  capture: Capture,
  visit: (capture: Capture, name: string) => void,
  name = '',
): void {
  visit(capture, name);
  if (capture.kind === 'field') return;
  const parts = capture.kind === 'list' ? capture.rows.entries() : capture.members;
  for (const [key, part] of parts) visitCapture(part, visit, name ? `${name}.${key}` : `${key}`);
}

/** Whether it differs from nested inputs, such as a baseline. */
export function differs(capture: Capture, inputs: unknown): boolean {
  if (capture.kind === 'field') return !capture.equals(inputs);
  if (capture.kind === 'group')
    return capture.members.some(([key, member]) => differs(member, propertyOf(inputs, key)));
  return (
    !isList(inputs) ||
    inputs.length !== capture.rows.length ||
    capture.rows.some((row, index) => differs(row, inputs[index]))
  );
}

/** A group's members are saved one by one. All else is saved whole, a password pair and a variant too. */
export const isDivisible = (capture: Capture): capture is GroupCapture =>
  capture.kind === 'group' && !capture.isWhole;

/** The part that differs from any of the references. One that lacks a member says nothing of it. */
export function changedPart(capture: Capture, references: readonly unknown[]): Capture | undefined {
  const given = references.filter((reference) => reference !== undefined);
  if (!isDivisible(capture))
    return given.some((reference) => differs(capture, reference)) ? capture : undefined;
  const members = capture.members.flatMap(([key, member]) => {
    const part = changedPart(
      member,
      given.map((reference) => propertyOf(reference, key)),
    );
    return part ? [[key, part] as const] : [];
  });
  return members.length ? { ...capture, members } : undefined;
}

/** What was emptied is not `undefined` here, which JSON would leave out. */
export function toChange(part: Capture): unknown {
  if (isDivisible(part)) return part.piped ? toPipedChanges(part, part.piped) : toChanges(part);
  const output = read(part, 'output');
  if (output !== undefined) return output;
  return part.kind === 'field' ? part.value : '';
}

/** The outputs of a group's changed part. */
const toChanges = ({ members }: GroupCapture): object =>
  Object.fromEntries(members.map(([key, member]) => [key, toChange(member)]));

function isBlank(value: unknown): boolean {
  if (isList(value) || isPlainObject(value)) return Object.values(value).every(isBlank);
  return isEmpty(value) || value === false;
}

const isEmptied = (member: Capture) =>
  member.kind === 'field' ? isEmpty(member.output) : isBlank(read(member, 'output'));

/** A schema's output, but for the members that are as they were, both going in and coming out. */
function toPipedChanges({ members }: GroupCapture, { output, keys, outputsBefore }: PipeCapture) {
  if (!isPlainObject(output)) return output;
  const changed = new Map(members);
  // The schema may have left out what was emptied, and a server must still hear of that.
  const emptied = members
    .filter(([key, member]) => output[key] === undefined && isEmptied(member))
    .map(([key, member]) => [key, member.kind === 'field' ? toChange(member) : null] as const);
  const before = outputsBefore();
  // What the schema makes of one member may follow from another.
  const isNew = (key: string, value: unknown) =>
    !before || before.some((earlier) => !isSame(value, propertyOf(earlier, key)));
  const kept = Object.entries(output).filter(
    ([key, value]) =>
      value !== undefined && (changed.has(key) || !keys.includes(key) || isNew(key, value)),
  );
  return Object.fromEntries([...emptied, ...kept]);
}

/**
 * Takes in what has just been loaded, such as the id that an earlier save got for a new row. What has
 * been edited since stays as it was captured. `before` has each node's children as they were before the load.
 */
export function renew(
  capture: Capture,
  before: ReadonlyMap<FormNode, readonly FormNode[]>,
): Capture {
  const { node } = capture;
  if (capture.kind === 'group') {
    const members = capture.members.map(([key, member]) => [key, renew(member, before)] as const);
    return node.recapture?.({ ...capture, members }) ?? { ...capture, members };
  }
  if (capture.kind === 'field') {
    const isLoaded =
      node.revision === capture.revision && node.engine?.state.input !== capture.input;
    return isLoaded && node.verdict().isValid ? node.capture() : capture;
  }
  const rows = new Map(capture.rows.map((row) => [row.node, renew(row, before)]));
  const now = node.children();
  const wasEdited = (row: FormNode) => differs(rows.get(row) ?? row.capture(), row.known());
  const merged = mergeOrder(before.get(node) ?? now, [...rows.keys()], now, wasEdited);
  return { ...capture, rows: merged.map((row) => rows.get(row) ?? row.capture()) };
}

/** The fields that `renew` has changed and that still show that, each by its name in `before` and its name now. */
export function renewedNames(before: Capture, after: Capture): Map<string, string> {
  const names = new Map<string, string>();
  if (before === after) return names;
  const parts = new Map<FormNode, Capture>();
  visitCapture(after, (part) => parts.set(part.node, part));
  const present = new Set<FormNode>();
  visitAll(after.node, (node) => present.add(node));
  visitCapture(before, (part, name) => {
    const { node } = part;
    const isRenewed = part.kind === 'field' && parts.has(node) && parts.get(node) !== part;
    if (isRenewed && present.has(node) && node.revision === part.revision)
      names.set(name, node.store.name);
  });
  return names;
}
