export const PLANS = [
  { id: 'trial', name: 'Trial' },
  { id: 'free', name: 'Free' },
  { id: 'pro', name: 'Pro' },
  { id: 'team', name: 'Team' },
] as const;

// More than a list shows at once.
export const CITIES =
  `Amsterdam Athens Berlin Bern Bratislava Brussels Bucharest Budapest Copenhagen
  Dublin Helsinki Lisbon Ljubljana London Madrid Oslo Paris Prague Reykjavík Riga Rome Sofia Stockholm
  Tallinn Valletta Vienna Vilnius Warsaw Zagreb`
    .split(/\s+/)
    .map((name, index) => ({ id: index + 1, name }));
