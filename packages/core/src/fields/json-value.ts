// Whether a value is JSON, and how large. Any input is safe here, and none costs more than the limits allow.
import { isBoolean, isList, isObject, isText } from '../support/values.ts';
import type { Size } from './posting.ts';

const MOST_PARTS = 50_000;
/** It also ends the walk of a value that contains itself. */
const MOST_DEPTH = 64;

/** What a value has cost to read, and either its JSON or what is wrong with it. */
export interface JsonReading extends Size {
  readonly json?: string;
  readonly fault?: 'notJson' | 'tooLarge';
}

/** Stands for posted text that gives no value. The text itself would pass for a string. */
class Refused {
  readonly reading: JsonReading;

  constructor(reading: JsonReading) {
    this.reading = reading;
  }
}

/** Of any realm, as under Jest. */
function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

function walk(
  value: unknown,
  depth: number,
  spent: { parts: number; text: number },
  maxSize: number,
): JsonReading['fault'] {
  if (isText(value)) spent.text += value.length;
  if (spent.text > maxSize || depth > MOST_DEPTH) return 'tooLarge';
  if (isText(value) || isBoolean(value) || value === null || Number.isFinite(value))
    return undefined;

  let members: readonly unknown[];
  if (isList(value)) {
    // An array's length is had for nothing, so one that is too long is not paid for.
    if (spent.parts + value.length > MOST_PARTS) return 'tooLarge';
    spent.parts += value.length;
    members = value;
  } else if (isRecord(value)) {
    const keys = Object.keys(value);
    spent.parts += keys.length;
    if (spent.parts > MOST_PARTS) return 'tooLarge';
    // Code that merges such a value into another would change a prototype.
    if (keys.includes('__proto__')) return 'notJson';
    for (const key of keys) spent.text += key.length;
    members = Object.values(value).filter((member) => member !== undefined);
  } else return 'notJson';

  for (const member of members) {
    const fault = walk(member, depth + 1, spent, maxSize);
    if (fault) return fault;
  }
  return undefined;
}

/** `maxSize` is the longest that its JSON may be. */
export function readJson(value: unknown, maxSize: number): JsonReading {
  const spent = { parts: 0, text: 0 };
  try {
    if (value instanceof Refused) return value.reading;
    const fault = walk(value, 0, spent, maxSize);
    if (fault) return { parts: spent.parts, text: Math.min(spent.text, maxSize), fault };
    const json = JSON.stringify(value);
    const size = { parts: spent.parts, text: json.length };
    return json.length > maxSize ? { ...size, fault: 'tooLarge' } : { ...size, json };
  } catch {
    // A getter or a proxy has thrown.
    return { ...spent, fault: 'notJson' };
  }
}

/** The value of the entries under one name. What is refused is not kept, as it may take many times the memory of its text. */
export function parseEntries(entries: readonly unknown[], maxSize: number): unknown {
  const [entry = ''] = entries;
  if (entries.length > 1 || !isText(entry))
    return new Refused({ parts: 0, text: 0, fault: 'notJson' });
  if (!entry) return '';
  const size = { parts: 0, text: entry.length };
  if (entry.length > maxSize) return new Refused({ ...size, fault: 'tooLarge' });
  try {
    const value: unknown = JSON.parse(entry);
    const { fault, parts } = readJson(value, maxSize);
    return fault ? new Refused({ ...size, parts, fault }) : value;
  } catch {
    return new Refused({ ...size, fault: 'notJson' });
  }
}
