import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { RULE_EXAMPLES } from 'virtual:examples';
import { byCategory, FORMATTERS, nameOf } from './catalog.ts';
import { describeExport } from './js-doc.ts';

/** A table in Markdown, whose cells may hold its own separator. */
export const toTable = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

const describe = (source: string) => [`\`${source}\``, describeExport(nameOf(source))];

export function RuleTables(): ReactElement {
  const sections = byCategory(RULE_EXAMPLES).map(([family, examples]) => {
    const rows = examples.map(({ source, message }) => [...describe(source), `_${message}_`]);
    return `## ${family}\n\n${toTable(['Rule', 'What to know', 'Message'], rows)}`;
  });
  const formatters = toTable(['Formatter', 'What to know'], Object.keys(FORMATTERS).map(describe));
  return <Markdown>{[...sections, `## Formatters\n\n${formatters}`].join('\n\n')}</Markdown>;
}
