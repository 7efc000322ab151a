// Runs the Jest app's tests on the source, so that what breaks users' own tests is found without a build.
import { configure } from '@testing-library/react';
import { describe, expect, it, test, vi } from 'vitest';

const entries = import.meta.glob(['./*.ts', '!./*.test*'], { eager: true });
const tests = import.meta.glob('../../../tests/apps/jest/app/components/*.test.tsx');
const sources = import.meta.glob('../../../tests/apps/jest/app/components/*.tsx', {
  eager: true,
  query: '?raw',
  import: 'default',
});

// Users don't have the switch that the other tests set for React Aria.
vi.stubEnv('VIRT_ON', undefined);
const globals = { describe, expect, test, jest: vi, IS_REACT_ACT_ENVIRONMENT: true };
for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
vi.setConfig({ testTimeout: 60_000 });
configure({ asyncUtilTimeout: 20_000 });

for (const load of Object.values(tests)) await load();

/** The components among some exports, with those of a namespace as `Field.Root`. */
const componentsIn = (exports, prefix = '') =>
  Object.entries(exports).flatMap(([name, value]) => {
    if (!/^[A-Z]/.test(name) || typeof value === 'string') return [];
    const isComponent = typeof value === 'function' || '$$typeof' in value;
    return isComponent ? prefix + name : componentsIn(value, `${name}.`);
  });

it('draws every exported component in one of those tests', () => {
  const components = Object.values(entries).flatMap((entry) => componentsIn(entry));
  const drawn = Object.values(sources)
    .join('')
    .match(/(?<=<)[A-Z][\w.]*/g);
  expect(components).toContain('RichTextArea');
  expect(components.filter((name) => !drawn.includes(name))).toEqual([]);
});
