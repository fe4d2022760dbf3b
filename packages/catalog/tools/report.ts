/** Ends a data command: lists the problems and fails, or prints the summary. */
export function report(problems: string[], summary: string): void {
  for (const problem of problems) console.error(problem);
  console.log(problems.length > 0 ? `${problems.length} problems. ${summary}` : summary);
  if (problems.length > 0) process.exitCode = 1;
}
