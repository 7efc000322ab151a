import type { ReactElement } from 'react';

const EYE =
  'M2 10s2.9-5.5 8-5.5S18 10 18 10s-2.9 5.5-8 5.5S2 10 2 10Zm8-2.4a2.4 2.4 0 1 0 0 4.8 2.4 2.4 0 0 0 0-4.8Z';

const PATHS = {
  clear: 'M10 2.75a7.25 7.25 0 1 0 0 14.5 7.25 7.25 0 0 0 0-14.5ZM7.5 7.5l5 5m0-5-5 5',
  alert: 'M10 2.75a7.25 7.25 0 1 0 0 14.5 7.25 7.25 0 0 0 0-14.5ZM10 6.25v4.5m0 2.75v.25',
  calendar:
    'M5 4.25h10A1.75 1.75 0 0 1 16.75 6v9A1.75 1.75 0 0 1 15 16.75H5A1.75 1.75 0 0 1 3.25 15V6A1.75 1.75 0 0 1 5 4.25ZM3.25 8.5h13.5M7 2.75v3m6-3v3',
  chevron: 'm5.5 8 4.5 4.5L14.5 8',
  close: 'm5 5 10 10m0-10L5 15',
  backspace: 'M7 4.75h9.25v10.5H7L2.5 10ZM9.5 8l4 4m0-4-4 4',
  up: 'm5.5 12 4.5-4.5 4.5 4.5',
  undo: 'M7 4.5 3.5 8 7 11.5M4 8h8.5a3.75 3.75 0 0 1 0 7.5H10',
  redo: 'M13 4.5 16.5 8 13 11.5M16 8H7.5a3.75 3.75 0 0 0 0 7.5H10',
  selectAll: 'M3.5 6.5v-3h3m7 0h3v3m0 7v3h-3m-7 0h-3v-3M7 8.25h6M7 11.75h6',
  rightToLeft: 'M10 11.5v-8m3 8v-8m2 0H8.5a2.25 2.25 0 0 0 0 4.5H10M16 15H4m2-2-2 2 2 2',
  arc: 'M10 3a7 7 0 1 1-7 7',
  tick: 'M4.5 10.5 8.25 14l7.25-8',
  dot: 'M10 7a3 3 0 1 0 0 6 3 3 0 0 0 0-6Z',
  eye: EYE,
  crossedEye: `${EYE}M3.5 3.5l13 13`,
};

export type IconName = keyof typeof PATHS;

interface SizeProps {
  size?: string | undefined;
}

export const Icon = ({ name, size }: SizeProps & { name: IconName }): ReactElement => (
  <Glyph path={PATHS[name]} size={size} />
);

/** An icon by its path, on a grid of 20. */
export function Glyph({ path, size = '20' }: SizeProps & { path: string }): ReactElement {
  return (
    <svg
      width={size}
      height={size}
      viewBox="0 0 20 20"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
    >
      <path d={path} />
    </svg>
  );
}
