import { cpSync, existsSync, globSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Browser, Page } from 'playwright';
import { preview, type Connect } from 'vite';
import { fromRoot } from '../../../scripts/aliases.ts';
import { withPage } from './browser.ts';
import { exec } from './commands.ts';
import { edit, toGitNames, type Project } from './project.ts';

// The repo's copies, which saves installing them in each app. They resolve imports from the app alone.
const VITE = fromRoot('node_modules/vite/bin/vite.js');
export const TSC = fromRoot('node_modules/typescript/bin/tsc');

/** Copies a scenario's `app` folder and any other files into the project, and gives the copy's path. */
export function createViteApp({ root, from }: Project, scenario: string, files: string[] = []) {
  const app = join(root, basename(scenario));
  for (const source of [join(import.meta.dirname, 'vite'), join(scenario, 'app')])
    cpSync(source, app, { recursive: true });
  for (const file of files) cpSync(file, join(app, basename(file)));
  if (from === 'git')
    for (const file of globSync('*.{tsx,cts,mts}', { cwd: app })) edit(join(app, file), toGitNames);
  return app;
}

interface ViteAppOptions {
  viteArgs?: string[];
  /** Sees each request before the app's files are served. */
  api?: Connect.NextHandleFunction;
  expectedError?: RegExp;
}

/** Type-checks the app, renders its `server.tsx` if it has one, and runs the steps on its bundles. */
export async function testViteApp(
  app: string,
  browser: Browser,
  steps: (page: Page) => Promise<void>,
  { viteArgs = [], api, expectedError }: ViteAppOptions = {},
) {
  const node = (args: string[], env?: Record<string, string>) => exec('node', args, app, env);
  const build = (NODE_ENV: string, ...args: string[]) =>
    node([VITE, 'build', ...viteArgs, ...args], { NODE_ENV });

  await node([TSC]);
  if (existsSync(join(app, 'server.tsx'))) {
    await build('production', '--ssr', 'server.tsx', '--outDir', 'server');
    const html = await node(['server/server.js']);
    edit(join(app, 'index.html'), (page) => page.replace('<!--server-->', () => html.trim()));
  }

  // Only React's development build warns, and only the other is what people get.
  for (const outDir of ['development', 'production']) {
    await build(outDir, '--outDir', outDir);
    const server = await preview({
      root: app,
      configFile: false,
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0 },
      plugins: [
        api && {
          name: 'api',
          configurePreviewServer: ({ middlewares }) => void middlewares.use(api),
        },
      ],
    });
    try {
      await withPage(browser, { baseURL: server.resolvedUrls!.local[0]!, expectedError }, steps);
    } finally {
      await server.close();
    }
  }
}
