// Gathers the `@example` of each rule, formatter and field type of core into the module
// `virtual:examples`, from which Storybook, the tests and the benchmarks take their lists.
// stories/support/examples.d.ts describes that module.
import { globSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { fromRoot } from './aliases.ts';

export const EXAMPLES_ID = 'virtual:examples';

const CORE = fromRoot('packages/core/src');

const DOCUMENTED_EXPORT =
  /\/\*\*(?<comment>(?:[^*]|\*(?!\/))*)\*\/\s*(?:\/\* @\w+ \*\/\s*)?export (?:const|function) (?<name>\w+)/g;
const CATEGORY = /@category (?<category>.+)/;
/** Every example is a call, and then its outcome as a comment. */
const EXAMPLE = /@example\s+\* (?<call>.+);\s+\* \/\/ (?<outcome>.+)/;

const RULE_CALL = /^validate\((?<input>.+?), \[(?<source>.+)\]\)$/;
const FORMATTER_CALL = /^format\((?<input>.+?), \[(?<source>.+)\]\)$/;
const TYPE_CALL = /^validateText\((?<entered>'.*'), f\.\w+\(\)\)$/;
const TYPE_OUTCOME = /^The field shows (?<text>'.*'), and the value is (?<value>'.*'|[\d.]+)\.$/;

const STRING_LITERAL = /'[^']*'|"(?:[^"\\]|\\.)*"/g;
const EXPORT_LIST = /(?<=^export \{)[^}]*/gm;

const partsOf = (pattern: RegExp, text = '') => pattern.exec(text)?.groups;

const quote = (text: string | undefined) => JSON.stringify(text);

const sourceFiles = () =>
  globSync('**/*.ts', { cwd: CORE, exclude: ['**/*.test*.ts'] })
    .map((file) => `${CORE}/${file}`)
    .toSorted();

function readExports() {
  return sourceFiles()
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(DOCUMENTED_EXPORT)])
    .map(({ groups: { name, comment } = {} }) => {
      const { call, outcome } = partsOf(EXAMPLE, comment) ?? {};
      return { name, category: partsOf(CATEGORY, comment)?.category, call, outcome };
    });
}

type DocumentedExport = ReturnType<typeof readExports>[number];

function toRuleExample({ category, call, outcome }: DocumentedExport) {
  const { input, source } = partsOf(RULE_CALL, call) ?? {};
  if (!source || !category) return [];
  return `{ category: ${quote(category)}, source: ${quote(source)}, rule: ${source}, input: ${input}, message: ${quote(outcome)} }`;
}

function toFormatterExample({ call, outcome }: DocumentedExport) {
  const { input, source } = partsOf(FORMATTER_CALL, call) ?? {};
  if (!source) return [];
  return `{ source: ${quote(source)}, formatter: ${source}, input: ${input}, output: ${outcome} }`;
}

function toTypeExample({ name, call, outcome }: DocumentedExport) {
  const { entered } = partsOf(TYPE_CALL, call) ?? {};
  const { text, value } = partsOf(TYPE_OUTCOME, outcome) ?? {};
  if (!entered || !text) return [];
  return `{ type: ${quote(name)}, entered: ${entered}, text: ${text}, value: ${value} }`;
}

/** The exports of core that some code names. */
function importsFor(code: string) {
  const words = new Set(code.replace(STRING_LITERAL, '').match(/\w+/g));
  const lists = readFileSync(`${CORE}/index.ts`, 'utf8').match(EXPORT_LIST) ?? [];
  return lists
    .flatMap((list) => list.split(','))
    .map((name) => name.trim())
    .filter((name) => words.has(name));
}

/** The source of the module. An example in another form is left out, and a test then asks for it. */
export function examplesSource(): string {
  const exports = readExports();
  const lists = {
    RULE_EXAMPLES: exports.flatMap(toRuleExample),
    FORMATTER_EXAMPLES: exports.flatMap(toFormatterExample),
    TYPE_EXAMPLES: exports.flatMap(toTypeExample),
    TOOLS: exports.filter(({ category }) => category === 'Tools').map(({ name }) => quote(name)),
  };
  const code = Object.entries(lists)
    .map(([name, items]) => `export const ${name} = [\n${items.join(',\n')}\n];\n`)
    .join('');
  return `import { ${importsFor(code).join(', ')} } from '@fieldwright/core';\n${code}`;
}

const RESOLVED_ID = `\0${EXAMPLES_ID}`;

/** Serves the module to Storybook and Vitest, and makes it anew when a file of core changes. */
export const examples: Plugin = {
  name: 'examples',
  resolveId: (id) => (id === EXAMPLES_ID ? RESOLVED_ID : undefined),
  load(id) {
    if (id !== RESOLVED_ID) return undefined;
    for (const file of sourceFiles()) this.addWatchFile(file);
    return examplesSource();
  },
};
