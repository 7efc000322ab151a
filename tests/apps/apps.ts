import type { Browser } from 'playwright';
import manifest from '../../package.json' with { type: 'json' };
import { compiler } from './compiler/scenario.ts';
import { entries } from './entries/scenario.ts';
import { hookForm } from './hook-form/scenario.ts';
import { jest, JEST } from './jest/scenario.ts';
import { mui } from './mui/scenario.ts';
import { next } from './next/scenario.ts';
import { reactRouter } from './react-router/scenario.ts';
import { shadcn } from './shadcn/scenario.ts';
import { signUp } from './sign-up/scenario.ts';
import { OPTIONAL_PEERS, type Project, type ProjectOptions } from './support/project.ts';

interface App extends ProjectOptions {
  scenarios: ((project: Project, browser: Browser) => Promise<void>)[];
}

const versions: Record<string, string> = manifest.devDependencies;
/** At the versions that the repo itself is tested with. */
const pinned = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, versions[name]!.replace('^', '')]));

const PEERS = pinned(...OPTIONAL_PEERS);
const REACT_19 = pinned('react', 'react-dom', '@types/react', '@types/react-dom');
const REACT_18 = {
  react: '18.3.1',
  'react-dom': '18.3.1',
  '@types/react': '18.3.33',
  '@types/react-dom': '18.3.7',
};
const PICKERS = pinned('react-aria-components', '@internationalized/date');
const TAILWIND = { tailwindcss: '4.3.5', '@tailwindcss/vite': '4.3.5', ...pinned('vite') };
const TESTING = {
  ...JEST,
  ...pinned('@testing-library/dom', '@testing-library/react', '@testing-library/user-event'),
};

/** What each app installs, and what is then done in it. The slowest stand first, to start first. */
export const APPS: Record<string, App> = {
  'git-npm': {
    from: 'git',
    dependencies: { ...REACT_19, ...PEERS, ...TESTING },
    scenarios: [entries, signUp, jest],
  },
  next: {
    installer: 'pnpm',
    dependencies: { next: '16.5.2', ...REACT_19, ...pinned('typescript', '@types/node') },
    scenarios: [next],
  },
  'git-pnpm': {
    from: 'git',
    installer: 'pnpm',
    dependencies: { ...REACT_19, ...PEERS },
    scenarios: [entries],
  },
  mui: {
    dependencies: {
      ...REACT_19,
      ...PICKERS,
      ...pinned('@mui/material', '@emotion/react', '@emotion/styled'),
    },
    scenarios: [mui],
  },
  shadcn: {
    dependencies: { ...REACT_19, ...PICKERS, ...TAILWIND, ...pinned('radix-ui') },
    scenarios: [shadcn],
  },
  jest: { dependencies: { ...REACT_19, ...PEERS, ...TESTING }, scenarios: [jest] },
  tarballs: { dependencies: { ...REACT_19, ...PEERS }, scenarios: [entries] },
  'react-18': { dependencies: { ...REACT_18, ...PEERS }, scenarios: [entries, signUp] },
  'react-router': {
    dependencies: { ...REACT_19, 'react-router': '8.5.5' },
    scenarios: [reactRouter],
  },
  compiler: { dependencies: REACT_19, scenarios: [compiler, signUp] },
  'hook-form': {
    dependencies: { ...REACT_19, ...pinned('react-hook-form') },
    scenarios: [hookForm],
  },
};
