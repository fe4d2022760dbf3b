import { isIP } from "node:net";
import { sources } from "@raceway/catalog/tables";
import * as z from "zod";

export const CONFIG_VERSION = 1;

const file = z.string().min(1);
const count = z.int().min(1).max(1e12);

function oneOf(choices: () => string[]): z.ZodString {
  return z.string().refine((given) => choices().includes(given), {
    error: () => `must be one of ${[...new Set(choices())].join(", ")}`,
  });
}

function isWebUrl(text: string): boolean {
  return URL.canParse(text) && /^https?:$/.test(new URL(text).protocol);
}

/** Kept as browsers send it: lower case, with no default port and no last slash. */
const origin = z
  .string()
  .refine(
    (text) =>
      text === "*" || (isWebUrl(text) && !text.includes("*") && new URL(text).href === `${new URL(text).origin}/`),
    {
      error: 'must be "*" or a whole origin with no path and no wildcard, such as https://shop.example',
    },
  )
  .transform((text) => (text === "*" ? text : new URL(text).origin));

const addressRange = z.string().refine(
  (text) => {
    const [address = "", bits, ...more] = text.split("/");
    const maxBits = isIP(address) === 4 ? 32 : 128;
    return (
      isIP(address) !== 0 &&
      more.length === 0 &&
      (bits === undefined || (/^\d+$/.test(bits) && Number(bits) <= maxBits))
    );
  },
  { error: "must be an IP address or a range, such as 10.0.0.0/8" },
);

const modelBudget = z.strictObject({
  questionsPerDay: z.int().min(0).max(1e12).default(500),
  tokensPerDay: z.int().min(0).max(1e12).default(2_000_000),
});

const site = z.strictObject({
  id: z.string().regex(/^[a-z0-9][a-z0-9-]{0,39}$/, "must be 1 to 40 lower-case letters, digits or hyphens"),
  origins: z.array(origin).min(1),
  makers: z
    .array(oneOf(() => sources().map(({ maker }) => maker)))
    .min(1)
    .optional(),
  stockList: file.optional(),
  houseRules: z.array(file).default([]),
  documents: file.optional(),
  catalogueUrls: z
    .record(z.string(), z.string().refine(isWebUrl, "must be an http or https address"))
    .check((payload) => {
      const ids = sources().map(({ id }) => id);
      for (const key of Object.keys(payload.value).filter((each) => !ids.includes(each))) {
        payload.issues.push({
          code: "custom",
          input: key,
          path: [key],
          message: `is not a catalogue; they are ${ids.join(", ")}`,
        });
      }
    })
    .optional(),
  modelBudget: modelBudget.prefault({}),
});

const sites = z
  .array(site)
  .min(1)
  .check((payload) => {
    const refuse = (path: PropertyKey[], message: string): void =>
      void payload.issues.push({ code: "custom", input: payload.value, path, message });
    payload.value.forEach(({ id, origins }, index) => {
      const earlier = payload.value.slice(0, index);
      if (earlier.some((other) => other.id === id)) refuse([index, "id"], `"${id}" is the id of an earlier site`);
      origins.forEach((each, place) => {
        const owner = earlier.find((other) => other.origins.includes(each));
        if (owner) refuse([index, "origins", place], `${each} already belongs to the site "${owner.id}"`);
      });
    });
  });

/** The file's format. Secrets are not part of it: they come from the environment alone. */
export const configSchema = z.strictObject({
  version: z.literal(CONFIG_VERSION, {
    error: ({ input }) =>
      typeof input === "number" && input > CONFIG_VERSION
        ? `${input} needs a newer Raceway; this one reads version ${CONFIG_VERSION}`
        : `must be ${CONFIG_VERSION}`,
  }),
  host: z.string().min(1).default("127.0.0.1"),
  port: z.int().min(0).max(65_535).default(8787),
  publicUrl: z.string().refine(isWebUrl, "must be an http or https address").optional(),
  demo: z.boolean().default(true),
  trustedProxies: z.array(addressRange).default([]),
  maxBodyBytes: z.int().min(1024).max(16_777_216).optional(),
  rateLimit: z
    .strictObject({
      enabled: z.boolean().default(true),
      requestsPerMinute: count.default(600),
      questionsPerMinute: count.default(120),
    })
    .prefault({}),
  log: z
    .strictObject({ level: z.enum(["info", "warn", "off"]).default("info"), questions: z.boolean().default(false) })
    .prefault({}),
  stopTimeoutS: z.number().min(0).max(3600).default(45),
  sites,
});

export type Settings = z.output<typeof configSchema>;
export type SiteSettings = Settings["sites"][number];
