const PATHS = { check: 'M3 8.5l3.5 3.5L13 4.5', chevron: 'M4 6l4 4 4-4' };

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg aria-hidden viewBox="0 0 16 16" className="size-4 fill-none stroke-current stroke-[1.5]">
      <path d={PATHS[name]} strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}
