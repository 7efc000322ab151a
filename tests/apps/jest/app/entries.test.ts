// The scenario writes the list, from the packages' `exports`.
const entries: string[] = require('./entries.json');

test.each(entries)('%s loads in jsdom', (entry) => {
  const names = Object.keys(require(entry));
  expect(names.length > 0).toBe(!entry.endsWith('.css'));
});
