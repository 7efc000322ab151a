'use client';
import { isSame } from '@fieldwright/core/internal';
import { useCallback, useState, useSyncExternalStore } from 'react';
import { createCell } from '../support/cell.ts';
import type { Layout, ReportLayout } from './frame-model.ts';

const UNREPORTED: Layout = {
  hasDescription: false,
  hasCounter: false,
  inputId: undefined,
  isInputDisabled: false,
  isInputReadOnly: false,
};

/** A server can't know. An id that leads nowhere does no harm, and a hint that is not read does. */
const ON_SERVER: Layout = { ...UNREPORTED, hasDescription: true, hasCounter: true };

/** What a root has learnt from the parts that the app has put in it. */
export function useLayout(): { layout: Layout; report: ReportLayout } {
  const [cell] = useState(() => createCell(UNREPORTED));
  const report = useCallback<ReportLayout>(
    (news) => {
      const next = { ...cell.get(), ...news };
      if (!isSame(next, cell.get())) cell.set(next);
    },
    [cell],
  );
  return { layout: useSyncExternalStore(cell.subscribe, cell.get, () => ON_SERVER), report };
}
