import { InputError, LANGS } from "@raceway/core";
import { z } from "zod";

export const ASK_LIMITS = { questionChars: 1000, historyTurns: 20, turnChars: 2000, answerChars: 1200 } as const;

const upTo = (chars: number): z.ZodString => z.string().max(chars, `is longer than the limit of ${chars} characters`);

const turnSchema = z.strictObject({ role: z.enum(["user", "assistant"]), content: upTo(ASK_LIMITS.turnChars) });

export const askRequestSchema = z.strictObject({
  question: upTo(ASK_LIMITS.questionChars).regex(/\S/, "is empty"),
  history: z
    .array(turnSchema)
    .max(ASK_LIMITS.historyTurns, `has more than the limit of ${ASK_LIMITS.historyTurns} turns`)
    .optional()
    .describe("Earlier turns, oldest first"),
  lang: z.enum(LANGS).optional().describe("The language to answer in when the question's own is unclear"),
  part: upTo(200).optional().describe("Id or designation of the part chosen in the selector"),
});

const citationSchema = z.object({
  source: z.string(),
  title: z.string(),
  section: z.string(),
  item: z.string().optional(),
  pages: z.array(z.string()),
  pageBasis: z.enum(["exact", "range", "none"]),
  url: z.string().optional().describe("Where the site publishes the cited document"),
});

const designSchema = z.object({
  family: z.enum(["ball-screw", "crossed-roller"]),
  part: z.string().optional().describe("Id of the part that was checked or ranked first"),
  application: z.record(z.string(), z.unknown()).describe("As in a check or select request"),
  filter: z.record(z.string(), z.unknown()).optional(),
});

export const askReplySchema = z.object({
  status: z.enum(["answered", "needs-input", "not-covered"]),
  lang: z.enum(LANGS),
  answer: z.string().describe("Plain text; [n] marks citations[n - 1]"),
  citations: z.array(citationSchema),
  driver: z.enum(["planner", "model"]),
  fallback: z
    .enum(["budget", "timeout", "provider-error", "tool-loop", "unverified"])
    .optional()
    .describe("Why the planner answered although a model is configured"),
  design: designSchema.optional().describe("A sizing that the selector can open"),
});

export type Turn = z.infer<typeof turnSchema>;
export type AskRequest = z.infer<typeof askRequestSchema>;
export type AskReply = z.infer<typeof askReplySchema>;
export type ReplyCitation = z.infer<typeof citationSchema>;
export type Design = z.infer<typeof designSchema>;
export type FallbackReason = NonNullable<AskReply["fallback"]>;

/** What a skill or a model driver hands back; the assistant adds the language and the driver. */
export type Draft = Pick<AskReply, "status" | "answer" | "citations" | "design">;

/** Throws an `InputError` that names each field at fault. */
export function parseInput<Value>(schema: z.core.$ZodType<Value>, input: unknown): Value {
  const parsed = z.safeParse(schema, input);
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.flatMap((issue) =>
      issue.code === "unrecognized_keys"
        ? issue.keys.map((key) => ({ path: [...issue.path, key].join("."), message: "is not a known field" }))
        : [{ path: issue.path.join("."), message: issue.message }],
    ),
  );
}
