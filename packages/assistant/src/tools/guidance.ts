import { guidanceRequestSchema, review } from "@raceway/rules";
import { CitationList } from "../answer/citation-list.ts";
import { defineTool } from "./tool.ts";

export const guidanceTool = defineTool({
  name: "review_design",
  description:
    "Reviews a ball screw or crossed roller installation against the catalogues' design rules. Give the part and " +
    "whatever facts the user stated. Returns what fails, warns or passes, and the values prescribed for that part " +
    "(fits, wall and flange thickness, bolts, torques, lubricant amounts).",
  input: guidanceRequestSchema,
  async run(request, { lang, houseRules }) {
    const { findings } = await review({ lang, ...request }, { houseRules });
    const list = new CitationList();
    // Dozens of rules wait for facts that were not given; those with no figure to offer would only bury the rest.
    const useful = findings.filter(({ missing, values }) => missing.length === 0 || Object.keys(values).length > 0);
    return {
      data: {
        findings: useful.map(({ rule, status, message, values, missing, citations, distributor }) => ({
          rule,
          status,
          message: list.mark({ text: message, citations }),
          values,
          missing,
          ...(distributor && { distributor }),
        })),
      },
      citations: list.citations,
    };
  },
});
