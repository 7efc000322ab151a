import type { IConfiguration, IForbiddenRuleType } from 'dependency-cruiser';
import manifest from './package.json' with { type: 'json' };

/**
 * The folders of each package, from the top down. A folder imports only from the rows below its
 * own, and that holds for types too. A new folder must be given a row.
 */
const LAYERS = {
  react: [
    ['pickers', 'rich-text', 'spelling', 'detect'],
    ['text-area'],
    ['text-field', 'choices', 'files', 'form', 'checklist'],
    ['frame'],
    ['field', 'counter', 'keyboard'],
    ['mask'],
    ['editing'],
    ['language'],
    ['support'],
  ],
  core: [
    ['state', 'schema'],
    ['forms', 'files'],
    ['fields'],
    ['validation', 'detection'],
    ['masks'],
    ['formatters'],
    ['rules'],
    ['reading'],
    ['text', 'locales'],
    ['support'],
  ],
};

const anyOf = (names: readonly string[]) => `(${names.join('|')})`;

function rulesForLayers([name, rows]: [string, string[][]]): IForbiddenRuleType[] {
  const source = `^packages/${name}/src/`;
  const inOrder = rows.flatMap((row, index) =>
    row.map((folder) => ({
      name: `layer-${name}-${folder}`,
      comment: `${folder} may import only from the rows below it in .dependency-cruiser.ts.`,
      from: { path: `${source}${folder}/` },
      to: {
        path: source,
        pathNot: `${source}${anyOf([folder, ...rows.slice(index + 1).flat()])}/`,
      },
    })),
  );
  const listed = {
    name: `layer-${name}-unlisted`,
    comment: 'Give this folder a row in .dependency-cruiser.ts.',
    from: {},
    to: { path: `${source}[^/]+/`, pathNot: `${source}${anyOf(rows.flat())}/` },
  };
  return [...inOrder, listed];
}

const REACT = 'node_modules/(@types/)?react(-dom)?/';

/** Hooks, contexts and components. Every other file of a feature is its logic. */
const REACT_FILE = '^packages/react/src/.*(/use-[^/]+|-context\\.ts|\\.tsx)$';

const OPTIONAL_PEER = `node_modules/${anyOf(Object.keys(manifest.peerDependenciesMeta))}/`;

const RULES: IForbiddenRuleType[] = [
  ...Object.entries(LAYERS).flatMap(rulesForLayers),
  { name: 'no-cycle', from: {}, to: { circular: true } },
  { name: 'no-unresolved', from: {}, to: { couldNotResolve: true } },
  {
    name: 'core-knows-no-react',
    from: { path: '^packages/core/' },
    to: { path: [REACT, '^packages/react/'] },
  },
  {
    name: 'core-through-its-entries',
    from: { path: '^packages/react/' },
    to: { path: '^packages/core/src/[^/]+/' },
  },
  {
    name: 'logic-needs-no-react',
    comment: 'Only a hook (use-*), a context (*-context) or a component (*.tsx) runs React.',
    from: { path: '^packages/react/src/[^/]+/', pathNot: REACT_FILE },
    to: { path: [REACT, REACT_FILE], dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'main-entries-need-no-optional-peer',
    from: { path: '^packages/[^/]+/src/(index|internal|fields|schema)\\.ts$' },
    to: { path: [OPTIONAL_PEER, '^packages/core/src/(locales|detection)/'], reachable: true },
  },
];

export default {
  forbidden: RULES.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    exclude: { path: '\\.test(-d)?\\.' },
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
} satisfies IConfiguration;
