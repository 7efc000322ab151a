'use client';
import { toText, type Limit, type Refusal, type Run } from '@fieldwright/core';
import { isRuns } from '@fieldwright/core/internal';
import { useRef, useState } from 'react';
import { reportCount, reportRefusal, type LimitEvent } from '../counter/bind-limit.ts';
import { useLimitBinding, type LimitBinding } from '../counter/use-counter.ts';
import type { ValueControl } from '../frame/use-value-control.ts';
import { createAnnouncer, type Announcer } from '../support/announcer.ts';
import { stopAll } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { createRichEditor, type RichEditor } from './rich-editor.ts';

const runsIn = (input: unknown) => (isRuns(input) ? input : []);

/** Ties an editor in `root` to a field's store, and to a counter. */
export function useRichEditor(
  { engine, frame: { language } }: Pick<ValueControl, 'engine' | 'frame'>,
  root: { readonly current: HTMLElement | null },
  limit: Limit,
  onLimitReached: ((event: LimitEvent) => void) | undefined,
): { editor: RichEditor; limitBinding: LimitBinding } {
  const [initialText] = useState(() => toText(runsIn(engine.state.input)));
  const limitBinding = useLimitBinding({ ...limit, initialText }, language);
  const { counter } = limitBinding;
  const announcer = useRef<Announcer>(undefined);

  const settings = useLatest({
    limit,
    onChange(runs: Run[], refusal: Refusal | undefined) {
      engine.enter(runs);
      const limiting = { ...limit, language, onLimitReached };
      if (refusal) reportRefusal(counter, announcer.current!, limiting, refusal);
      else if (limit.limit) reportCount(counter, announcer.current!, limiting);
    },
  });
  const [editor] = useState(() => createRichEditor(settings, !initialText));

  useCommitEffect(() => {
    let shown: unknown;
    const follow = () => {
      if (shown === engine.state.input) return;
      const runs = runsIn((shown = engine.state.input));
      editor.write(runs);
      counter.set({ text: toText(runs) });
    };
    const stop = stopAll(
      editor.attach(root.current!),
      engine.watch(follow),
      (announcer.current = createAnnouncer(root.current!)).stop,
    );
    follow();
    return stop;
  }, [editor, engine, counter, root]);

  return { editor, limitBinding };
}
