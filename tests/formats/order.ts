/** A declaration with every kind of member. `outer` makes its groups and lists, and `inner` what is in them. */
export function declareOrder(inner, outer = inner) {
  const { core, f, phone } = inner;
  const { group, list } = outer.core;
  const isFree = core.defineRule(
    'isFree',
    async (name) => name !== 'taken' || 'That name is taken',
  );
  return group({
    name: f.text({
      rules: [core.notEmpty, core.warning(core.minLength(5))],
      asyncRules: isFree,
      debounceMs: 0,
    }),
    note: f.text({ strategy: 'optional', limit: 5 }),
    password: core.passwordPair({ rules: [outer.core.and(core.containsDigit, core.minLength(4))] }),
    phone: outer.core.field({ type: phone.phoneType({ country: 'GB' }) }),
    country: core.choice({ items: ['US', 'FR'] }),
    zip: f.zipCode(),
    from: f.date(),
    to: f.date(),
    extras: core.checkGroup({ items: ['wrap', 'card'] }),
    terms: core.checkbox({ required: true }),
    story: core.richText({ strategy: 'optional' }),
    prices: list(f.currency({ currency: 'USD' }), { min: 1, max: 2 }),
  })
    .when('zip', ['country'], ({ country }) => country === 'US')
    .across(['from', 'to'], ({ from, to }) => to >= from || 'End on or after the start');
}
