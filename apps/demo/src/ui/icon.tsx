/** Strokes on a grid of 20 by 20. */
const PATHS = {
  gallery: 'M3 3h5.5v5.5H3zM11.5 3H17v5.5h-5.5zM3 11.5h5.5V17H3zM11.5 11.5H17V17h-5.5z',
  open: 'M2.5 15.5v-11h5l2 2h6v2.5M2.5 15.5l2.5-6.5h13l-2.5 6.5z',
  undo: 'M7 4L3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 010 8.5H8',
  redo: 'M13 4l3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 008 16h4',
  theme: 'M16.5 11.8A7 7 0 018.2 3.5a7 7 0 108.3 8.3z',
  share: 'M10 12.5V3M6.5 6.5L10 3l3.5 3.5M4 11v5.5h12V11',
  code: 'M6.5 6l-4 4 4 4M13.5 6l4 4-4 4M11.2 4L8.8 16',
  link: 'M8.5 11.5l3-3M9 6l1.5-1.5a3.5 3.5 0 015 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 01-5-5L6 9',
  save: 'M10 3v9.5M6.5 9l3.5 3.5L13.5 9M4 16.5h12',
  image: 'M3 4h14v12H3zM3 13.5l4-4 4 4 2-2 4 4M13 7.5h.01',
  table: 'M3 4h14v12H3zM3 8h14M3 12h14M8 4v12',
  box: 'M10 2.5l6.5 3.7v7.6L10 17.5l-6.5-3.7V6.2zM3.5 6.2L10 10l6.5-3.8M10 10v7.5',
  lasso:
    'M6 12.7C4.2 11.8 3 10.3 3 8.5 3 5.7 6.1 3.5 10 3.5s7 2.2 7 5-3.1 5-7 5H9M7.5 11.5a1.7 1.7 0 100 3.4 1.7 1.7 0 000-3.4zM7.5 15c0 1.5-1 2.5-2.5 2.5',
  stereo: 'M2 7h16v7h-5.5L10 11.5 7.5 14H2zM2 7l2.5-3M18 7l-2.5-3',
  home: 'M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4M10 8a2 2 0 100 4 2 2 0 000-4z',
  tune: 'M3 6.5h7M14 6.5h3M3 13.5h3M10 13.5h7M12 4.5a2 2 0 100 4 2 2 0 000-4zM8 11.5a2 2 0 100 4 2 2 0 000-4z',
  add: 'M10 4v12M4 10h12',
  copy: 'M7 7h9.5v9.5H7zM13 7V3.5H3.5V13H7',
  close: 'M5 5l10 10M15 5L5 15',
}

export type IconName = keyof typeof PATHS

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  )
}
