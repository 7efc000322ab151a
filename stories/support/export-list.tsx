import * as core from '@fieldwright/core';
import * as coreDetect from '@fieldwright/core/detect';
import * as fields from '@fieldwright/core/fields';
import * as phone from '@fieldwright/core/phone';
import * as schema from '@fieldwright/core/schema';
import * as react from '@fieldwright/react';
import * as detect from '@fieldwright/react/detect';
import * as editor from '@fieldwright/react/editor';
import * as pickers from '@fieldwright/react/pickers';
import * as spelling from '@fieldwright/react/spelling';
import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { ALL_TEXT_RULES, FORMATTERS, nameOf, OTHER_RULES } from './catalog.ts';
import { describeExport } from './js-doc.ts';
import { toTable } from './rule-table.tsx';

const PACKAGES = {
  core,
  fields,
  schema,
  phone,
  coreDetect,
  react,
  pickers,
  editor,
  spelling,
  detect,
};
const IN_REFERENCE = Object.keys({ ...ALL_TEXT_RULES, ...OTHER_RULES, ...FORMATTERS }).map(nameOf);

export function ExportList({ of }: { of: keyof typeof PACKAGES }): ReactElement {
  const names = Object.keys(PACKAGES[of]).filter((name) => !IN_REFERENCE.includes(name));
  return (
    <Markdown>
      {toTable(
        ['Export', 'What to know'],
        names.toSorted().map((name) => [`\`${name}\``, describeExport(name)]),
      )}
    </Markdown>
  );
}
