import { render } from '@testing-library/react';
import { isValidElement, type ComponentType, type ReactElement } from 'react';
import { renderToString } from 'react-dom/server';
import { vi } from 'vitest';

/** For the samples whose components need props. */
const PROPS: Record<string, object> = { Note: { query: 'pear' } };

function toElement(name: string, exported: unknown): ReactElement | undefined {
  if (isValidElement(exported)) return exported;
  if (typeof exported !== 'function' || !/^[A-Z]/.test(name)) return undefined;
  const Component = exported as ComponentType;
  return <Component {...PROPS[name]} />;
}

/** Renders on a server and in a page. Gives the controls and links that a person would find there. */
function show(element: ReactElement) {
  renderToString(element);
  const { container } = render(element);
  const controls = container.querySelectorAll<HTMLInputElement>(
    'input:not([type=hidden]), textarea, select',
  );
  return {
    controls: [...controls].map(({ type, name, value }) => `${type} ${name}=${value}`),
    links: [...container.querySelectorAll('a')].map(({ href }) => href),
  };
}

/** Runs a sample. Gives what its statements return, what it logs and what it renders, as JSON. */
export async function runSample(load: () => Promise<Record<string, unknown>>, source: string) {
  const log = vi
    .spyOn(console, 'log')
    .mockClear()
    .mockImplementation(() => {});
  const { statementResults, ...exports } = await load();
  const rendered = Object.entries(exports).flatMap(([name, exported]) => {
    const element = toElement(name, exported);
    return element ? { name, ...show(element) } : [];
  });
  const outcome = { results: statementResults, logged: log.mock.calls, rendered };
  // The library's wording may improve. A message that the sample itself gives must come out.
  const json = JSON.stringify(outcome, (key, value: unknown) =>
    key === 'message' && !source.includes(value as string) ? undefined : value,
  );
  return JSON.parse(json) as object;
}
