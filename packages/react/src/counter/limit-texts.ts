import type { Limit, LocaleOptions, MessageParams } from '@fieldwright/core';
import { describeCount, translate, type Refusal } from '@fieldwright/core/internal';

type LimitKey = Extract<keyof MessageParams, `limit${string}`>;

const ENGLISH: { [Key in LimitKey]: (params: MessageParams[Key]) => string } = {
  limitDescription: ({ limit, unit }) => `You can enter up to ${describeCount(limit, unit)}`,
  limitRemaining: ({ count, unit }) => `${describeCount(count, unit)} left`,
  limitExceeded: ({ count, unit }) => `${describeCount(count, unit)} too many`,
  limitRefused: ({ limit, unit }) => `Not added: the limit is ${describeCount(limit, unit)}`,
  limitCut: ({ limit, unit }) => `Only part was added: the limit is ${describeCount(limit, unit)}`,
};

const word = <Key extends LimitKey>(
  key: Key,
  params: MessageParams[Key],
  language?: LocaleOptions,
) => translate(key, ENGLISH[key], params, language);

export const describeLimit = ({ limit, unit }: Limit, language?: LocaleOptions): string =>
  word('limitDescription', { limit, unit }, language);

export const describeRemaining = (
  count: number,
  { limit, unit }: Limit,
  language?: LocaleOptions,
): string =>
  word(
    count > limit ? 'limitExceeded' : 'limitRemaining',
    { count: Math.abs(limit - count), unit },
    language,
  );

export const describeRefusal = (
  { isPartial }: Refusal,
  { limit, unit }: Limit,
  language?: LocaleOptions,
): string => word(isPartial ? 'limitCut' : 'limitRefused', { limit, unit }, language);
