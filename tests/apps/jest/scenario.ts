import { cpSync, globSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listEntries } from '../entries/list.ts';
import { exec } from '../support/commands.ts';
import { edit, toGitNames, type Project } from '../support/project.ts';
import { TSC } from '../support/vite-app.ts';

/** What any project has that tests React in TypeScript with Jest, besides Testing Library's core. */
export const JEST = {
  jest: '30.5.2',
  'jest-environment-jsdom': '30.5.2',
  '@types/jest': '30.0.0',
  '@babel/core': '7.29.20',
  '@babel/preset-env': '7.29.20',
  '@babel/preset-react': '7.29.17',
  '@babel/preset-typescript': '7.29.17',
  // The repo's own is too new for Node 20.
  '@testing-library/jest-dom': '6.9.1',
};

/** Every entry loads in Jest's CommonJS mode, and every component works there with no stubs. */
export async function jest({ root, from }: Project) {
  const app = join(root, 'jest');
  cpSync(join(import.meta.dirname, 'app'), app, { recursive: true });
  const folders = from === 'git' ? [''] : ['packages/core', 'packages/react'];
  writeFileSync(join(app, 'entries.json'), JSON.stringify(folders.flatMap(listEntries)));
  if (from === 'git')
    for (const file of globSync('**/*.{ts,tsx}', { cwd: app })) edit(join(app, file), toGitNames);

  // Under the usual name the linter would read it, and that no longer knows node10.
  await exec('node', [TSC, '-p', 'tsconfig.user.json'], app);
  // The other apps are built at the same time.
  await exec(
    'node',
    ['../node_modules/jest/bin/jest.js', '--runInBand', '--testTimeout=60000'],
    app,
  );
}
