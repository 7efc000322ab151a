'use client';
import type { LocaleOptions } from '@fieldwright/core';
import { translate } from '@fieldwright/core/internal';
import { useState } from 'react';
import { findPipeline } from '../editing/pipeline.ts';
import { createAnnouncer, REFUSAL_PAUSE_MS } from '../support/announcer.ts';
import type { Latest } from '../support/latest.ts';
import { listen, stopAll } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { bindKeys, type KeyOptions } from './bind-keys.ts';
import type { ReturnAction } from './return-key.ts';

type Options = KeyOptions & { returnAction?: ReturnAction | undefined };

/** Return and the clipboard. A control that sets none of the options gets no listener. Returns the notice of a refused paste. */
export function useKeys(
  element: Latest<HTMLElement | null>,
  options: Options,
  language: LocaleOptions | undefined,
  isEmpty: () => boolean,
): string | undefined {
  const {
    enablesReturnKeyAutomatically,
    onReturn,
    allowsCut,
    allowsCopy,
    allowsPaste,
    returnAction,
  } = options;
  const dismisses = returnAction === 'dismiss';
  const isWanted =
    dismisses ||
    !!enablesReturnKeyAutomatically ||
    !!onReturn ||
    [allowsCut, allowsCopy, allowsPaste].includes(false);
  const [isRefused, setRefused] = useState(false);
  const notice = translate('pasteOff', 'Pasting is turned off here', {}, language);
  const latest = useLatest({ ...options, dismisses, notice, isEmpty });

  useCommitEffect(() => {
    const control = element.current;
    if (!isWanted || !control) return undefined;
    const announcer = createAnnouncer(control);
    const onPasteRefused = () => {
      setRefused(true);
      announcer.announce(latest.current.notice, REFUSAL_PAUSE_MS);
    };
    // Rich text sends only the first of these events, and an input view only the second.
    const dropNotice = () => {
      if (!findPipeline(control)?.isTidying) setRefused(false);
    };
    return stopAll(
      bindKeys(control, latest, onPasteRefused),
      listen(control, { beforeinput: dropNotice, input: dropNotice }),
      announcer.stop,
    );
  }, [element, isWanted, latest]);
  return isRefused ? notice : undefined;
}
