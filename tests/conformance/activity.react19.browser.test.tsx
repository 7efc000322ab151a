import { describe, it } from 'vitest';
import { Hiding } from '../support/hiding.tsx';
import { stepCases } from './cases/steps.tsx';
import { CONTROLS } from './controls.tsx';
import { chromium } from './drivers/chromium.ts';
import { testsOf } from './suite.ts';

const topics = { 'hidden step': stepCases(Hiding) };

describe.each(Object.keys(CONTROLS))('%s', (control) => {
  // oxlint-disable-next-line vitest/expect-expect, vitest/valid-title -- a case has its own checks and name
  for (const { name, run } of testsOf(CONTROLS[control], chromium, topics)) it(name, run);
});
