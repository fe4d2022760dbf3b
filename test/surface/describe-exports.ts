import ts from "typescript";

const PRINT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const NOT_PUBLIC = ts.ModifierFlags.NonPublicAccessibilityModifier;
const ONE_LINE = 100;
const MANY_CHOICES = 8;
/** Made by one of our functions and handed to another: their members are no promise. */
const OPAQUE = ["Documents", "HouseRules", "ModelDriver"];

function isOurs(symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.some((node) => !node.getSourceFile().fileName.includes("/node_modules/")) ?? false;
}

function isPublic(member: ts.Symbol): boolean {
  const node = member.valueDeclaration;
  if (node && ts.isInterfaceDeclaration(node.parent) && OPAQUE.includes(node.parent.name.text)) return false;
  return !/^(#|__@|prototype$)/.test(member.name) && !(node && ts.getCombinedModifierFlags(node) & NOT_PUBLIC);
}

function block(members: string[]): string {
  const line = `{ ${members.join("; ")} }`;
  return line.length <= ONE_LINE ? line : `{\n${members.join("\n").replace(/^/gm, "  ")}\n}`;
}

/** Writes types out by their structure, so that a renamed field shows even where the type is inferred from a schema. */
export class ExportDescriber {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  /** Our named types. Each is spelt out once, and named wherever else it appears. */
  readonly #names = new Map<ts.Type, string>();
  readonly #unexported: ts.Type[] = [];
  readonly #open = new Set<ts.Type>();

  constructor(files: string[], options: ts.CompilerOptions) {
    this.#program = ts.createProgram(files, options);
    this.#checker = this.#program.getTypeChecker();
    for (const [name, symbol] of files.flatMap((file) => this.#exportsOf(file))) {
      const type = symbol.flags & ts.SymbolFlags.Type ? this.#checker.getDeclaredTypeOfSymbol(symbol) : undefined;
      if (type && type.flags & ts.TypeFlags.StructuredType && !this.#names.has(type)) this.#names.set(type, name);
    }
  }

  /** The module's exports, then the types that they are the first to mention and that nothing exports. */
  describe(file: string): string {
    const lines = this.#exportsOf(file).map(([name, symbol]) => `export ${this.#declaration(name, symbol)}`);
    const mentioned: string[] = [];
    for (let type = this.#unexported.shift(); type; type = this.#unexported.shift())
      mentioned.push(`type ${this.#names.get(type)} = ${this.#structure(type)}`);
    return [...lines, ...mentioned.sort()].join("\n");
  }

  #exportsOf(file: string): [string, ts.Symbol][] {
    const module = this.#checker.getSymbolAtLocation(this.#program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    const target = (symbol: ts.Symbol): ts.Symbol =>
      symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
    return this.#checker
      .getExportsOfModule(module)
      .map((symbol): [string, ts.Symbol] => [symbol.name, target(symbol)])
      .sort(([a], [b]) => (a < b ? -1 : 1));
  }

  #declaration(name: string, symbol: ts.Symbol): string {
    if (OPAQUE.includes(name)) return `type ${name} (opaque)`;
    const declared = (): string => this.#structure(this.#checker.getDeclaredTypeOfSymbol(symbol));
    const value = (): string => this.#mention(this.#checker.getTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.Class) return `class ${name} ${declared()} static ${value()}`;
    return symbol.flags & ts.SymbolFlags.Value ? `${name}: ${value()}` : `type ${name} = ${declared()}`;
  }

  #mention(type: ts.Type): string {
    const symbol = type.aliasSymbol ?? (type.isClassOrInterface() ? type.symbol : undefined);
    if (!this.#names.has(type) && symbol && isOurs(symbol) && !type.aliasTypeArguments) {
      this.#names.set(type, symbol.name);
      this.#unexported.push(type);
    }
    return this.#names.get(type) ?? this.#structure(type);
  }

  #structure(type: ts.Type): string {
    if (this.#open.has(type)) return "(itself)";
    this.#open.add(type);
    const text = this.#spell(type);
    this.#open.delete(type);
    return text;
  }

  #spell(type: ts.Type): string {
    const checker = this.#checker;
    if (type.isUnion()) return this.#either(type.types);
    if (type.isIntersection()) return type.types.map((part) => this.#mention(part)).join(" & ");
    if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type, undefined, PRINT);
    const typeArguments = (): string =>
      ((type as ts.TypeReference).target ? checker.getTypeArguments(type as ts.TypeReference) : [])
        .map((argument) => this.#mention(argument))
        .join(", ");
    if (checker.isTupleType(type)) return `[${typeArguments()}]`;
    const { symbol } = type;
    if (symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class) && !isOurs(symbol)) {
      // A schema's fields stand under the request or reply type that is inferred from it.
      if (/^\$?Zod/.test(symbol.name)) return "ZodType";
      return type.isClassOrInterface() || !typeArguments() ? symbol.name : `${symbol.name}<${typeArguments()}>`;
    }
    return this.#members(type);
  }

  #either(types: ts.Type[]): string {
    const parts = types.map((part) => this.#mention(part)).sort();
    const isBoolean = parts.includes("true") && parts.includes("false");
    const choices = isBoolean ? ["boolean", ...parts.filter((part) => !/^(true|false)$/.test(part))] : parts;
    // One a line when they are many, so that a diff shows which has gone.
    return choices.join(choices.length > MANY_CHOICES ? "\n  | " : " | ");
  }

  #members(type: ts.Type): string {
    const checker = this.#checker;
    const foreignBases = (type.isClassOrInterface() ? checker.getBaseTypes(type) : []).filter(
      ({ symbol }) => symbol && !symbol.name.startsWith("__") && !isOurs(symbol),
    );
    const isClass = Boolean(type.symbol?.flags & ts.SymbolFlags.Class);
    const properties = type
      .getProperties()
      .filter((member) => isPublic(member) && (isOurs(member) || !(isClass || foreignBases.length > 0)))
      .map((member) => this.#named(member, Boolean(member.flags & ts.SymbolFlags.Optional)));
    const calls = type.getCallSignatures().map((signature) => this.#signature(signature));
    const others = [
      ...foreignBases.map(({ symbol }) => `extends ${symbol.name}`),
      ...type.getConstructSignatures().map((signature) => `new ${this.#signature(signature)}`),
      ...checker.getIndexInfosOfType(type).map((index) => `[key]: ${this.#mention(index.type)}`),
      ...properties.sort(),
    ];
    return calls.length === 1 && others.length === 0 ? calls.join() : block([...calls, ...others]);
  }

  #named(symbol: ts.Symbol, isOptional: boolean, name: string = symbol.name): string {
    const type = this.#checker.getTypeOfSymbol(symbol);
    const present = isOptional ? this.#checker.getNonNullableType(type) : type;
    const hasNull = isOptional && type.isUnion() && type.types.some(({ flags }) => flags & ts.TypeFlags.Null);
    const text = type.flags & ts.TypeFlags.Unknown ? "unknown" : this.#mention(present);
    return `${name}${isOptional ? "?" : ""}: ${text}${hasNull ? " | null" : ""}`;
  }

  #signature(signature: ts.Signature): string {
    const parameters = signature.parameters.map((parameter, index) => {
      const node = parameter.valueDeclaration as ts.ParameterDeclaration | undefined;
      return this.#named(parameter, Boolean(node?.questionToken ?? node?.initializer), `$${index + 1}`);
    });
    return `(${parameters.join(", ")}) => ${this.#mention(signature.getReturnType())}`;
  }
}
