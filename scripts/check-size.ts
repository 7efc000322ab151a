import { bundleSize } from './bundle-size.ts';

interface Import {
  core?: string;
  fields?: string;
  react?: string;
  /** In gzipped bytes. It stands about 5% above the size, so raise it for growth that is meant. */
  ceiling: number;
}

const BASICS = 'validate, notEmpty, isEmail';

const IMPORTS: Import[] = [
  { core: BASICS, ceiling: 3200 },
  { fields: 'email', ceiling: 9250 },
  { core: BASICS, react: 'useValidated', ceiling: 19_400 },
  { core: 'patternMask', react: 'useMask', ceiling: 11_850 },
  { react: 'useCharacterLimit', ceiling: 10_450 },
  { react: 'usePlaceholderTextArea', ceiling: 6500 },
  { react: 'useControl', ceiling: 14_900 },
  { react: 'Field', ceiling: 30_600 },
  { react: 'CustomTextField', ceiling: 67_100 },
  { core: 'group, field', react: 'useForm, Form, CustomTextField', ceiling: 105_600 },
];

for (const { core = '', fields = '', react = '', ceiling } of IMPORTS) {
  const size = await bundleSize(`
    export { ${core} } from '@fieldwright/core';
    export { ${fields} } from '@fieldwright/core/fields';
    export { ${react} } from '@fieldwright/react';`);
  const names = [core, fields && `f.${fields}`, react].filter(Boolean).join(', ');
  console.log(`${size > ceiling ? 'FAIL' : 'ok  '} ${names}: ${size} B of ${ceiling} B`);
  if (size > ceiling) process.exitCode = 1;
}
