// @vitest-environment node
import { globSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { bundleSource } from '../support/bundle.ts';

it("gives a bundler's require the ES modules and the real stylesheet", async () => {
  // That workspace has both built packages installed.
  const entry = resolve('bench/entry.cjs');
  const source = `require('@fieldwright/react/styles.css'); console.log(require('@fieldwright/react'));`;
  const output = await bundleSource(source, entry);
  const ours = output[0].moduleIds.filter((id) => /packages\/\w+\/dist\//.test(id));
  expect(ours).toContain(resolve('packages/react/dist/form/form.js'));
  expect(ours.filter((id) => id.endsWith('.cjs'))).toEqual([]);
  const styles = output.find(({ fileName }) => fileName.endsWith('.css'));
  expect(String(styles?.source)).toContain('[data-fieldwright');
});

it("marks the same files 'use client' in both formats", () => {
  const marked = (extension) =>
    globSync(`packages/react/dist/**/*${extension}`)
      .filter((file) => readFileSync(file, 'utf8').startsWith('"use client"'))
      .map((file) => file.slice(0, -extension.length))
      .sort();
  expect(marked('.js').length).toBeGreaterThan(40);
  expect(marked('.cjs')).toEqual(marked('.js'));
});
