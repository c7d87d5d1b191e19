import { relative } from 'node:path';
// TypeScript 7 has no JavaScript API.
import ts from 'typescript-api';

export interface ServiceDoc {
  name: string;
  /** The path of its source, without the extension. */
  module: string;
  comment: string;
  /** Each option's doc comment, without its marks. */
  options: Map<string, string>;
}

function commentOf(node: ts.Node): string {
  const [doc] = ts.getJSDocCommentsAndTags(node);
  return (
    doc
      ?.getText()
      .replace(/^\/\*\*|\*\/$|^\s*\* /gm, '')
      .replace(/\s+/g, ' ')
      .trim() ?? ''
  );
}

/** The doc comments of every service and of its options, wherever their groups are declared. */
export function readServiceDocs(): ServiceDoc[] {
  const entries = ['services/single.ts', 'services/routing/matrix-routing.ts'];
  const program = ts.createProgram(entries, { strict: true, module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  return entries
    .flatMap((entry) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!),
    )
    .map((alias) => {
      const declaration = (alias.valueDeclaration ??
        checker.getAliasedSymbol(alias).valueDeclaration) as ts.VariableDeclaration;
      const definition = (declaration.initializer as ts.CallExpression)
        .arguments[0] as ts.ObjectLiteralExpression;
      const fields = definition.properties.find(
        ({ name }) => name?.getText() === 'fields',
      ) as ts.PropertyAssignment;
      const options = checker.getTypeAtLocation(fields.initializer).getProperties();
      return {
        name: alias.name,
        module: relative('.', declaration.getSourceFile().fileName)
          .replaceAll('\\', '/')
          .replace(/\.ts$/, ''),
        comment: commentOf(declaration),
        options: new Map(options.map((option) => [option.name, commentOf(option.declarations![0]!)])),
      };
    });
}
