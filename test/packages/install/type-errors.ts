import ts from "typescript";

const THIRD_PARTY = /\/node_modules\/(?!@?raceway\/)/;

/** Errors in these files and in our declarations, which `skipLibCheck` would hide. Other people's are left unchecked. */
export function typeErrors(files: string[], settings: object): string[] {
  const { options } = ts.convertCompilerOptionsFromJson({ ...settings, strict: true, noEmit: true, types: [] }, ".");
  const program = ts.createProgram(files, options);
  const ours = program.getSourceFiles().filter(({ fileName }) => !THIRD_PARTY.test(fileName));
  return [
    ...program.getOptionsDiagnostics(),
    ...ours.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ].map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
}
