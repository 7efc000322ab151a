import { countText, type Limit, type Refusal, type TextUnit } from '@fieldwright/core';
import { createCell, type Cell } from '../support/cell.ts';
import { pulse } from './pulse.ts';

interface Counted {
  readonly text: string;
  /** The last edit's, with the limit that it met. */
  readonly refusal?: Refusal & Limit;
}

/** The state behind one counter. */
export interface CounterState extends Cell<Counted> {
  readonly count: (unit: TextUnit) => number;
  /** The ref of the element that shows the count. */
  readonly setDisplay: (element: Element | null) => void;
  readonly pulse: () => void;
}

export function createCounterState(initialText: string): CounterState {
  const cell = createCell<Counted>({ text: initialText });
  let last: { text: string; unit: TextUnit; count: number } | undefined;
  let display: Element | null = null;
  return {
    ...cell,
    setDisplay(element) {
      display = element;
    },
    pulse() {
      if (display) pulse(display);
    },
    // React reads a snapshot several times for each keystroke, and a text can be long.
    count(unit) {
      const { text } = cell.get();
      if (last?.text !== text || last.unit !== unit)
        last = { text, unit, count: countText(text, unit) };
      return last.count;
    },
  };
}
