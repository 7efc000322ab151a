import { defineMask, field, ofLength, uppercased } from '@fieldwright/core';

const mask = defineMask({
  characters: /[0-9A-F]/,
  transform: uppercased,
  max: 12,
  layOut: (characters) => characters.replace(/..(?!$)/g, '$&:'),
});

export const macAddress = field({
  type: { name: 'macAddress', autoCapitalize: 'characters', mask, rules: [ofLength(12)] },
});
