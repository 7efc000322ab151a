import type { ReactElement } from 'react';
import { Glyph } from '../support/icons.tsx';

// Apart from the other icons, so that a form with no file doesn't bundle them.
const PATHS = {
  upload:
    'M10 12.5v-9m-3.5 3.25L10 3.25l3.5 3.5M3.5 12.5V15a1.5 1.5 0 0 0 1.5 1.5h10a1.5 1.5 0 0 0 1.5-1.5v-2.5',
  document:
    'M11 2.75H6a1.5 1.5 0 0 0-1.5 1.5v11.5a1.5 1.5 0 0 0 1.5 1.5h8a1.5 1.5 0 0 0 1.5-1.5v-8.5Zm0 0v4.5h4.5',
  image:
    'M5 3.5h10A1.5 1.5 0 0 1 16.5 5v10a1.5 1.5 0 0 1-1.5 1.5H5A1.5 1.5 0 0 1 3.5 15V5A1.5 1.5 0 0 1 5 3.5ZM3.5 13.5l4-4 6.5 7M13 7v.25',
};

export const FileIcon = ({ name }: { name: keyof typeof PATHS }): ReactElement => (
  <Glyph path={PATHS[name]} />
);
