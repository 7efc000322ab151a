/** A value as JSON can carry it, with the bytes of each file and with what is `undefined`. */
export async function spellOut(value) {
  if (value instanceof File) {
    const bytes = Array.from(new Uint8Array(await value.arrayBuffer()));
    return { file: value.name, type: value.type, bytes };
  }
  if (Array.isArray(value)) return Promise.all(value.map(spellOut));
  if (typeof value !== 'object' || !value) return value === undefined ? '(undefined)' : value;
  const members = Object.entries(value).map(async ([key, part]) => [key, await spellOut(part)]);
  return Object.fromEntries(await Promise.all(members));
}
