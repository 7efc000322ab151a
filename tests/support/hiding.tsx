import { Activity } from 'react';

/** A step that keeps its state while it is away. It needs React 19. */
export const Hiding = ({ isAway, children }) => (
  <Activity mode={isAway ? 'hidden' : 'visible'}>{children}</Activity>
);
