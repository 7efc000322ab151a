const HOUR = String.raw`(?:[01]?\d|2[0-4])`;
const MINUTE = String.raw`[0-5]\d`;
const HALF_OF_DAY = String.raw`(?:[ap]\.? ?m\.?|Uhr|uur|hrs?|h|[صم]|น\.)(?!\p{L})`;
const ZONE_CODE = String.raw`(?:Z|UTC|GMT|[A-Z]{1,3}[DES]T)(?!\p{L})`;
const ZONE_OFFSET = String.raw`[+-]\d\d?(?::?\d\d)?`;
const ZONE_NAME = String.raw`\([^)]*\)`;
const ZONE = `(?: ?${ZONE_CODE})?(?: ?${ZONE_OFFSET})?(?: ${ZONE_NAME})?`;

const CLOCKS = [
  String.raw`${HOUR}:${MINUTE}(?::\d\d(?:[.,]\d+)?)?`,
  String.raw`${HOUR} ?h ?${MINUTE}(?: min \d\d s)?`,
  String.raw`${HOUR} ?[時时点點시](?: ?\d\d? ?[分분])?(?: ?\d\d? ?[秒초])?`,
  String.raw`${HOUR}(?= ?${HALF_OF_DAY})`,
  // With points or nothing between its parts, only its place tells a time from a date.
  String.raw`(?<=\d{4}.*\s)${HOUR}\.${MINUTE}(?:\.\d\d)?(?!\.?\d)`,
  String.raw`(?<=\d{8}T)\d{4}(?:\d\d)?`,
];

const TIME_OF_DAY = new RegExp(
  String.raw`(?:(?<=\d)T)?(?<!\d)(?:${CLOCKS.join('|')})(?: ?${HALF_OF_DAY})?${ZONE}(?!\d)`,
  'iu',
);

/** A text without its time of day and zone. The day that is written is the one that was meant. */
export const withoutTime = (text: string): string => text.replace(TIME_OF_DAY, ' ');
