import { bundleSize } from './bundle-size.ts';

interface Budget {
  core?: string;
  react?: string;
  /** What the import should cost, in bytes. */
  target?: number;
  /** What fails the check. Where it is above the target, the miss is printed on every run. */
  ceiling: number;
}

const BASICS = 'validate, notEmpty, isEmail';

const BUDGETS: Budget[] = [
  { core: BASICS, target: 1400, ceiling: 1900 },
  { core: BASICS, react: 'useValidated', target: 4400, ceiling: 11_450 },
  { core: 'patternMask', react: 'useMask', target: 4200, ceiling: 10_350 },
  { react: 'useCharacterLimit', target: 8350, ceiling: 8900 },
  { react: 'usePlaceholderTextArea', target: 4750, ceiling: 5350 },
  { react: 'CustomTextField', target: 38_000, ceiling: 52_800 },
  {
    core: 'group, field',
    react: 'useForm, Form, CustomTextField',
    target: 20_000,
    ceiling: 66_000,
  },
];

const measure = ({ core = '', react = '' }: Budget) =>
  bundleSize(
    `export { ${core} } from '@fieldwright/core'; export { ${react} } from '@fieldwright/react';`,
  );

for (const budget of BUDGETS) {
  const { core, react, ceiling, target = ceiling } = budget;
  const size = await measure(budget);
  const miss = size > target ? `, MISSES its target of ${target} B by ${size - target} B` : '';
  console.log(
    `${size > ceiling ? 'FAIL' : 'ok  '} ${[core, react].filter(Boolean).join(', ')}: ${size} B of ${ceiling} B${miss}`,
  );
  if (size > ceiling) process.exitCode = 1;
}
