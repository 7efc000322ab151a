const sources = Object.values(
  import.meta.glob<string>(
    ['../../packages/*/src/**/*.{ts,tsx}', '!**/*.{test,test-d,browser}.*'],
    {
      query: '?raw',
      import: 'default',
      eager: true,
    },
  ),
).join('\n');

const COMMENT = String.raw`/\*\*((?:[^*]|\*(?!/))*)\*/\s*(?:/\* @\w+ \*/\s*)?`;

const TAGS = /\n\s*\* @[^]*/;

const unwrap = (comment = '') =>
  comment
    .replace(TAGS, '')
    .replace(/\s*\n\s*\*?\s*/g, ' ')
    .trim();

/** The JSDoc of an export, so that the stories and the editor's tooltip can't drift apart. */
export function describeExport(name: string): string {
  const find = (kind: string) =>
    new RegExp(`${COMMENT}export (?:${kind}) ${name}\\b`).exec(sources)?.[1];
  // `Field` is a namespace in one package, and a type in the other.
  const comment = find(String.raw`\* as`) ?? find('const|class|(?:async )?function|interface|type');
  if (!comment) throw new Error(`The export ${name} has no JSDoc.`);
  return unwrap(comment);
}

/** The JSDoc of a member, from the first of these interfaces that has one. */
export function describeMember(interfaces: readonly string[], member: string): string {
  const bodies = interfaces.map(
    (name) => new RegExp(`export interface ${name}\\b[^]*?\\n}`).exec(sources)?.[0],
  );
  return unwrap(new RegExp(`${COMMENT}${member}\\??:`).exec(bodies.join('\n'))?.[1]);
}
