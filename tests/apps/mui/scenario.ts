import type { Browser } from 'playwright';
import { testMemberApp } from '../support/member/steps.ts';
import type { Project } from '../support/project.ts';

/** Material UI, with one store that is reset to each record. */
export const mui = (project: Project, browser: Browser) =>
  testMemberApp(project, browser, { scenario: import.meta.dirname, hasRole: true });
