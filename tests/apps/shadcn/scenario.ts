import type { Browser } from 'playwright';
import { testMemberApp } from '../support/member/steps.ts';
import type { Project } from '../support/project.ts';

/** Radix and Tailwind 4 in the shadcn manner, with a store for each opening of the dialog. */
export const shadcn = (project: Project, browser: Browser) =>
  testMemberApp(project, browser, { scenario: import.meta.dirname });
