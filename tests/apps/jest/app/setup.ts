import '@testing-library/jest-dom';
import { configure } from '@testing-library/react';

// The calendar and nspell load on demand, which is slow while the other apps are built.
configure({ asyncUtilTimeout: 20_000 });

// React's warnings about `act`, and what jsdom has not implemented, go only to the console.
const logs = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')];

afterEach(() => {
  const logged = logs.flatMap((log) => log.mock.calls.map((parts) => parts.join(' ')));
  for (const log of logs) log.mockClear();
  if (logged.length) throw new Error(logged.join('\n'));
});
