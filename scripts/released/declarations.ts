import ts from 'typescript';

const isOurs = ({ declarations }: ts.Symbol) =>
  declarations?.some((node) =>
    /node_modules\/@?fieldwright\//.test(node.getSourceFile().fileName),
  ) ?? true;

const literalsOf = (type: ts.Type) =>
  (type.isUnion() ? type.types : [type]).flatMap((part) =>
    part.isStringLiteral() ? `=${part.value}` : [],
  );

const isOptional = (member: ts.Symbol) => !!(member.flags & ts.SymbolFlags.Optional);

/**
 * `.name` for each member, or `.name?` if it is optional, and `=text` for each text that a union
 * lists. Options that were `all-optional` can gain no required member.
 */
function describeType(checker: ts.TypeChecker, type: ts.Type): string[] {
  // Those of React and the DOM are not ours to promise.
  const members = checker.getPropertiesOfType(type).filter(isOurs);
  const facts = members
    .filter(({ name }) => !name.startsWith('~'))
    .flatMap((member) => [
      `.${member.name}${isOptional(member) ? '?' : ''}`,
      ...literalsOf(checker.getTypeOfSymbol(member)).map((text) => `.${member.name}${text}`),
    ]);
  if (members.length && members.every(isOptional)) facts.push('all-optional');
  return [...literalsOf(type), ...facts].sort();
}

/** Reads the declarations beside built modules. Gives what each export of one of them declares. */
export function readDeclarations(modules: string[]): (module: string) => Record<string, string[]> {
  const declarationOf = (module: string) => module.replace(/\.js$/, '.d.ts');
  const program = ts.createProgram(modules.map(declarationOf), {
    strict: true,
    module: ts.ModuleKind.Preserve,
    types: [],
  });
  const checker = program.getTypeChecker();

  function describe(exported: ts.Symbol): string[] {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const facts = symbol.flags & ts.SymbolFlags.Value ? ['value'] : [];
    if (!(symbol.flags & ts.SymbolFlags.Type)) return facts;
    return [...facts, 'type', ...describeType(checker, checker.getDeclaredTypeOfSymbol(symbol))];
  }

  return (module) => {
    const source = program.getSourceFile(declarationOf(module));
    const symbol = source && checker.getSymbolAtLocation(source);
    if (!symbol) throw new Error(`${module} has no declarations.`);
    return Object.fromEntries(
      checker.getExportsOfModule(symbol).map((exported) => [exported.name, describe(exported)]),
    );
  };
}
