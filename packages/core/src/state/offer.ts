// A choice that was offered and no longer is gets cleared. One that has yet to be offered stays,
// since its items may be on their way.
import { postingOf, type Choices } from '../fields/field-internals.ts';
import { isSame } from '../support/is-same.ts';
import type { Engine } from './engine.ts';
import type { Offer } from './offer-state.ts';

/** The items of a column. It gives nothing while they are loading. */
export const itemsAt = <Item>(
  { columns, items }: Choices<Item>,
  index: number,
): readonly Item[] | undefined => columns?.[index] ?? items;

function isOffered(choices: Choices, id: string, index: number): boolean | undefined {
  const items = itemsAt(choices, index);
  // Where any entry is taken, the items are only suggestions.
  return items && !!id && (!!choices.entryRule || choices.find(items, id) !== undefined);
}

/** What a column with no choice falls back to: its first item under `selectFirst`, or else none. */
function fallbackId(choices: Choices, index: number): string {
  if (!choices.selectFirst) return '';
  const first = itemsAt(choices, index)?.find((item) => !choices.isDisabled(item));
  return first === undefined ? '' : String(choices.idOf(first));
}

const idsOf = ({ spec }: Engine, input: unknown) => postingOf(spec).write(input);

/** What `choices` offer of a field's input. Where they are loading, `earlier` still holds. */
export function noteOffer(engine: Engine, choices: Choices, earlier?: Offer): Offer {
  const { input } = engine.state;
  const kept = isSame(earlier?.input, input) ? earlier : undefined;
  const ids = kept?.ids ?? idsOf(engine, input);
  const isLoading = !itemsAt(choices, 0);
  return {
    input,
    ids,
    wasOffered: ids.map((id, index) => isOffered(choices, id, index) ?? !!kept?.wasOffered[index]),
    changes: (isLoading ? kept?.changes : undefined) ?? engine.owner?.changes().all ?? 0,
    isOld: isLoading,
  };
}

/** Whether an edit has brought other items. Outside a form, any item that goes is taken to. */
function followsEdit({ owner }: Engine, { changes, isOld }: Offer, isWithdrawn: boolean) {
  if (!owner) return isWithdrawn;
  const { all, atLastEdit } = owner.changes();
  const isLast = all > 0 && atLastEdit === all;
  const isSince = atLastEdit > changes;
  // Items that are seen late may follow from any edit meanwhile, whatever has been loaded since.
  if (isOld && isSince) return true;
  // The first items of a control that has just mounted owe nothing to an earlier edit.
  return isLast && (isWithdrawn || isSince);
}

function isAllOffered(choices: Choices, ids: readonly string[]) {
  return !!ids.length && ids.every((id, index) => isOffered(choices, id, index));
}

/** Clears what `choices` have withdrawn since `earlier`, and applies `selectFirst`. Returns what they offer now. */
export function reviewOffer(engine: Engine, choices: Choices, earlier: Offer | undefined): Offer {
  const { input, initial, raw } = engine.state;
  const kept = isSame(earlier?.input, input) ? earlier : undefined;
  const ids = kept?.ids ?? idsOf(engine, input);
  const withdrawn = ids.map(
    (id, index) => kept?.wasOffered[index] && isOffered(choices, id, index) === false,
  );
  const nextIds = ids.map((id, index) =>
    id && !withdrawn[index] ? id : fallbackId(choices, index),
  );
  if (isSame(nextIds, ids)) return noteOffer(engine, choices, kept);

  const next = postingOf(engine.spec).read(nextIds);
  const isWithdrawn = withdrawn.some(Boolean);
  const { isDirty } = engine.preview();
  if (kept && followsEdit(engine, kept, isWithdrawn)) engine.enter(next);
  else if (!isWithdrawn || (raw && !isDirty)) engine.normalize(next);
  // A load has taken the ground from under an edit, and its own value may well be offered.
  else if (isAllOffered(choices, idsOf(engine, initial))) engine.enter(initial, { cause: 'load' });
  else engine.enter(next, { cause: 'load' });
  return noteOffer(engine, choices);
}
