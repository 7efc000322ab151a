import { afterAll, describe, it } from 'vitest';
import { CONTROLS } from './controls.tsx';
import { chromium } from './drivers/chromium.ts';
import { describeSkips, testsOf } from './suite.ts';

const met = [];

afterAll(() => console.info(describeSkips(met).join('\n')));

describe.each(Object.keys(CONTROLS))('%s', (control) => {
  for (const { name, reason, run } of testsOf(CONTROLS[control], chromium)) {
    // oxlint-disable-next-line vitest/expect-expect, vitest/valid-title -- a case has its own checks and name
    it(name, ({ skip }) => {
      met.push({ control, reason });
      return reason ? skip(reason) : run();
    });
  }
});
