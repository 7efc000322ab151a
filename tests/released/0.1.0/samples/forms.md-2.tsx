import { field, group } from '@fieldwright/core';

export const trip = group({
  country: field(),
  zip: field({ type: 'zipCode' }),
  from: field({ type: 'date' }),
  to: field({ type: 'date' }),
})
  .when('zip', ['country'], ({ country }) => country === 'US')
  .across(['from', 'to'], ({ from, to }) => to >= from || 'End on or after the start');
