import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readDeclarations } from './declarations.ts';
import { findEntries } from './entries.ts';

/** Facts by entry and by export, with spaces between them. A later release may only add to them. */
export type Surface = Record<string, Record<string, string>>;

/** A component counts as a function, whether or not `forwardRef` or `memo` has wrapped it. */
const kindOf = (value: unknown) =>
  value instanceof Object && '$$typeof' in value ? 'function' : typeof value;

async function describeModule(file: string, declared: Record<string, string[]>) {
  const values = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
  return Object.fromEntries(
    Object.entries(declared).map(([name, facts]) => [
      name,
      (name in values ? [kindOf(values[name]), ...facts] : facts).join(' '),
    ]),
  );
}

const readStyles = (file: string): string =>
  readFileSync(file, 'utf8')
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/@import ['"](.+?)['"]/g, (_rule, path: string) =>
      readStyles(join(dirname(file), path)),
    );

function describeStyles(file: string) {
  const styles = readStyles(file);
  const findAll = (pattern: RegExp) => [...new Set(styles.match(pattern))].sort().join(' ');
  return {
    // Only a property that the stylesheet reads has an effect when a user sets it.
    properties: findAll(/(?<=var\(\s*)--fw-[\w-]+/g),
    classes: findAll(/\.fw-[\w-]+/g),
    layers: findAll(/(?<=@layer )[\w-]+/g),
  };
}

/** What the installed packages offer, by their declarations, their modules and their stylesheet. */
export async function readSurface(packages: string[]): Promise<Surface> {
  const entries = packages.flatMap(findEntries);
  const isModule = (file: string) => file.endsWith('.js');
  const declaredBy = readDeclarations(entries.map(({ file }) => file).filter(isModule));
  const surface: Surface = {};
  for (const { name, file } of entries)
    surface[name] = isModule(file)
      ? await describeModule(file, declaredBy(file))
      : describeStyles(file);
  return surface;
}

/** A line for each entry, export or fact that was released and is gone. */
export const findLosses = (released: Surface, current: Surface): string[] =>
  Object.entries(released).flatMap(([entry, exports]) => {
    if (!current[entry]) return `${entry} is gone`;
    return Object.entries(exports).flatMap(([name, facts]) => {
      const kept = current[entry]?.[name]?.split(' ');
      if (!kept) return `${entry}: ${name} is gone`;
      const lost = facts.split(' ').filter((fact) => !kept.includes(fact));
      return lost.length ? `${entry}: ${name} has lost ${lost.join(' ')}` : [];
    });
  });
