// What a submit that waits for its turn will post.

/** Takes in what an earlier save has brought back. `filled` leads from a name in `held` to that field's name in `entries`. */
export function fillPost(
  held: FormData,
  filled: ReadonlyMap<string, string>,
  entries: readonly (readonly [name: string, entry: string | File])[],
): void {
  const now = new FormData();
  for (const [name, entry] of entries) now.append(name, entry);
  for (const [before, name] of filled) {
    held.delete(before);
    for (const entry of now.getAll(name)) held.append(before, entry);
  }
}

/** Puts it in place of what the browser has just read from the page. */
export function replacePost(data: FormData, held: FormData): void {
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, value] of held) data.append(name, value);
}
