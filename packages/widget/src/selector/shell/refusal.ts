import type { InputError } from "@raceway/core";
import { fieldAt } from "../form/fields.ts";
import { problemText } from "../form/wording.ts";
import type { Ui } from "../host.ts";
import type { Problem } from "../state/outcome.ts";

/** Why a design did not open. The error's own message is for the page's developer, in English and by field path. */
export function refusalText(ui: Ui, error: Error): string {
  const { errors = [], problems } = error as Partial<InputError> & { problems?: Problem[] };
  if (/^(Unknown|Ambiguous)PartError$/.test(error.name) || error.message.startsWith("family:"))
    return ui.t.partNotOffered;
  const ofFields =
    problems ??
    errors.flatMap(({ path, message }): Problem[] => (path ? [{ path, cause: { kind: "refused", message } }] : []));
  // A fault of the file as a whole comes from its reader in the visitor's language.
  return ofFields.map((problem) => problemText(ui, fieldAt(problem.path), problem)).join(" ") || error.message;
}
