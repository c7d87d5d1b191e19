// Holds values against TypeScript types, so that the types need no second description.
import { fileURLToPath } from 'node:url';
// TypeScript 7 has no JavaScript API.
import ts from 'typescript-api';

const CALLS_FILE = fileURLToPath(new URL('calls.ts', import.meta.url));

/** Gives a function that lists where a service's result does not fit its type. Fields that the type lacks are fine. */
export function resultChecker(): (service: string, result: unknown) => string[] {
  const program = ts.createProgram([CALLS_FILE], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(CALLS_FILE)!)!,
  );
  const calls = checker.getTypeOfSymbol(exported.find(({ name }) => name === 'CALLS')!);

  function fitsPrimitive(value: unknown, type: ts.Type): boolean {
    if (type.isStringLiteral() || type.isNumberLiteral()) return value === type.value;
    if (type.flags & ts.TypeFlags.BooleanLiteral) return typeof value === 'boolean';
    if (type.flags & ts.TypeFlags.TemplateLiteral) return typeof value === 'string';
    return checker.typeToString(type) === (value === null ? 'null' : typeof value);
  }

  /** It names paths and kinds, and no values but a short word, so that it is safe to pass on. */
  function misfits(value: unknown, type: ts.Type, path: string): string[] {
    if (type.flags & ts.TypeFlags.Unknown) return [];
    if (type.isIntersection()) return type.types.flatMap((part) => misfits(value, part, path));
    if (type.isUnion()) {
      const attempts = type.types.map((choice) => misfits(value, choice, path));
      if (attempts.some((found) => !found.length)) return [];
      // The choice that got furthest says most.
      return attempts.sort((a, b) => b[0]!.length - a[0]!.length)[0]!;
    }
    const kind =
      typeof value === 'string' && /^[\w ]{1,30}$/.test(value)
        ? `"${value}"`
        : value === null
          ? 'null'
          : typeof value;
    const wrong = [`${path} is ${value === undefined ? 'missing' : kind}`];
    if (!(type.flags & ts.TypeFlags.Object)) return fitsPrimitive(value, type) ? [] : wrong;
    if (typeof value !== 'object' || !value) return wrong;

    const itemType = type.getNumberIndexType();
    if (itemType && !Array.isArray(value)) return wrong;
    const items = itemType
      ? (value as unknown[]).flatMap((item) => misfits(item, itemType, `${path}[]`))
      : [];
    const fields = type
      .getProperties()
      .filter((field) => !itemType || !(field.name in [] || field.name.startsWith('__@')));
    return [
      ...items,
      ...fields.flatMap((field) =>
        misfits(Reflect.get(value, field.name), checker.getTypeOfSymbol(field), `${path}.${field.name}`),
      ),
    ];
  }

  return (service, result) => {
    const [signature] = checker.getTypeOfSymbol(calls.getProperty(service)!).getCallSignatures();
    return [...new Set(misfits(result, checker.getAwaitedType(signature!.getReturnType())!, 'result'))];
  };
}
