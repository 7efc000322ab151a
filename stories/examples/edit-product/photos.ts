/** A file as the server lists it in a record. */
export interface Photo {
  id: number;
  name: string;
  size: number;
  type: string;
  url: string;
}

const DRAWING = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 48 48">
  <path d="M0 0h48v48H0z" fill="#f3dfc6"/>
  <path d="M12 9h24l-8 12h-8z" fill="#b4533a"/>
  <path d="M15 21h18v2H15z" fill="#7c3423"/>
  <path d="M16 25h16v11a4 4 0 0 1-4 4h-8a4 4 0 0 1-4-4z" fill="#2f5d62"/>
  <path d="M32 28h2a3.5 3.5 0 0 1 0 7h-2" fill="none" stroke="#2f5d62" stroke-width="2"/>
</svg>`;

export const POUR_OVER_PHOTO: Photo = {
  id: 1,
  name: 'pour-over.svg',
  size: 184_000,
  type: 'image/svg+xml',
  url: `data:image/svg+xml,${encodeURIComponent(DRAWING)}`,
};
