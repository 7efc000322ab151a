// Which entries become tags, and why the others don't.
import { validate, type Issue, type LocaleOptions } from '@fieldwright/core';
import { entryKey, NOT_CHOSEN, translate, type Choices } from '@fieldwright/core/internal';
import type { Match } from './read-tags.ts';
import { sayFull } from './tag-texts.ts';

export interface Candidate extends Match {
  /** The person has asked for it to be added, so it needs no item. Otherwise it may be half a search. */
  readonly isMeant: boolean;
}

export interface TagRules {
  readonly choices: Choices;
  readonly language: LocaleOptions | undefined;
  readonly nameOf: (id: string) => string;
  /** The id that the field makes of an entry. It is an item's, if the entry spells one. */
  readonly idOfEntry: (text: string) => string;
}

export interface Addition {
  readonly added: { readonly id: string; readonly name: string; readonly item: unknown }[];
  /** The names of those that were tags already. */
  readonly held: string[];
  readonly refused: { readonly text: string; readonly issue: Issue }[];
}

function issueOf(code: string, message: string, params = {}): Issue {
  return { code, message, params, path: [] };
}

function translatedIssue(
  code: string,
  english: string,
  language: LocaleOptions | undefined,
  params = {},
) {
  return issueOf(code, translate(code, english, params, language), params);
}

/** The issue of text that has only been left in the input. */
export const notAdded = (language: LocaleOptions | undefined): Issue =>
  translatedIssue('tagNotAdded', 'Press Enter to add this text, or delete it', language);

function refusalOf(candidate: Candidate, id: string, rules: TagRules): Issue | undefined {
  const { choices, language } = rules;
  if (candidate.item !== undefined) return undefined;
  if (candidate.hasFailed)
    return translatedIssue('loadFailed', 'This could not be loaded', language);
  const spelt = choices.find(choices.items ?? [], id);
  if (!choices.entryRule || (spelt !== undefined && choices.isDisabled(spelt)))
    return translatedIssue('oneOf', NOT_CHOSEN, language, { values: [] });
  const [issue] = validate(candidate.text, [choices.entryRule], language).issues;
  if (issue || candidate.isMeant) return issue;
  return notAdded(language);
}

export function addTags(
  ids: readonly string[],
  candidates: readonly Candidate[],
  rules: TagRules,
): Addition {
  const { choices, nameOf, language } = rules;
  const { max = Infinity } = choices;
  const addition: Addition = { added: [], held: [], refused: [] };
  const taken = new Set(ids);
  const names = new Set(ids.map((id) => entryKey(nameOf(id))));
  for (const candidate of candidates) {
    const { text, item } = candidate;
    const isOwn = item === undefined;
    const id = isOwn ? rules.idOfEntry(text) : String(choices.idOf(item));
    const name = isOwn ? text : choices.nameOf(item);
    // Two items may have one name, but a text can't tell them apart.
    const isHeld = isOwn
      ? names.has(entryKey(text)) || (!!choices.entryRule && taken.has(id))
      : taken.has(id);
    if (isHeld) {
      addition.held.push(name);
      continue;
    }
    const issue =
      taken.size >= max
        ? issueOf('maxCount', sayFull(language), { max })
        : refusalOf(candidate, id, rules);
    if (issue) addition.refused.push({ text, issue });
    else {
      addition.added.push({ id, name, item });
      taken.add(id);
      names.add(entryKey(name));
    }
  }
  return addition;
}
