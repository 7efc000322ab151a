import { postingOf, type Engine } from '@fieldwright/core/internal';

/** The chosen ids of a store, as its controls would post them. */
export const chosenIds = ({ spec, state }: Engine): string[] => postingOf(spec).write(state.input);
