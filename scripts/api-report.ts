import { mkdirSync, readFileSync } from 'node:fs';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { fromRoot } from './aliases.ts';

const isUpdate = process.argv.includes('--update');
mkdirSync(fromRoot('api'), { recursive: true });

const ENTRIES = {
  core: ['core', 'index'],
  fields: ['core', 'fields'],
  schema: ['core', 'schema'],
  phone: ['core', 'phone'],
  react: ['react', 'index'],
  pickers: ['react', 'pickers'],
  editor: ['react', 'editor'],
  spelling: ['react', 'spelling'],
  'detected-text': ['react', 'detect'],
  detect: ['core', 'detect'],
};

for (const [name, [folder, entry]] of Object.entries(ENTRIES)) {
  const projectFolder = fromRoot(`packages/${folder}`);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: `${projectFolder}/package.json`,
    configObject: {
      projectFolder,
      mainEntryPointFilePath: `${projectFolder}/dist/${entry}.d.ts`,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            strict: true,
            skipLibCheck: true,
            module: 'preserve',
            target: 'es2022',
            types: [],
          },
          files: [`dist/${entry}.d.ts`],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: fromRoot('api'),
        reportTempFolder: fromRoot('.cache/api'),
        // Helper types shape the API even though they have no public name.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });

  if (!Extractor.invoke(config, { localBuild: isUpdate }).succeeded) {
    console.error(
      `The API of ${name} differs from api/${name}.api.md. If that is meant, run \`npm run api\`.`,
    );
    process.exitCode = 1;
  }
  const report = readFileSync(fromRoot(`api/${name}.api.md`), 'utf8');
  for (const [, line] of report.matchAll(/@public \(undocumented\)\n(export .*)/g)) {
    console.error(`This export has no JSDoc: ${line}`);
    process.exitCode = 1;
  }
}
