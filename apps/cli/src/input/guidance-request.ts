import { findPart } from "@raceway/catalog/tables";
import { describeFacts, type GuidanceRequest } from "@raceway/rules";
import type { GuidanceOptions } from "../commands/guidance.ts";
import type { Io } from "../io.ts";
import { refusal } from "./json-file.ts";
import { isFile, type Request, readRequest } from "./request-file.ts";
import { setPath } from "./set-path.ts";

const FAMILIES = { "ball-screw": "ballScrew", "crossed-roller": "crossedRoller" } as const;

type Family = (typeof FAMILIES)[keyof typeof FAMILIES];
type Makers = readonly string[] | undefined;

function familyOfPart(name: string, source: string | undefined, makers: Makers): Family {
  const { family, designation } = findPart(name, { source, makers });
  if (family in FAMILIES) return FAMILIES[family as keyof typeof FAMILIES];
  throw refusal("part", `${designation} is a ${family}; give a nut or a ring`);
}

/** The one family that the file describes, or else the one that knows every fact. */
async function familyOfFacts(request: Request, names: string[]): Promise<Family> {
  const families = Object.values(FAMILIES);
  let fitting = families.filter((family) => family in request);
  if (fitting.length !== 1) {
    const known = await Promise.all(families.map((family) => describeFacts(family, "en")));
    const counts = known.map((facts) => facts.filter(({ name }) => names.includes(name)).length);
    fitting = families.filter((_family, index) => counts[index] === Math.max(...counts));
  }
  if (fitting.length === 1 && fitting[0]) return fitting[0];
  throw refusal("--family", "is required: ball-screw or crossed-roller (--facts lists the facts of each)");
}

/** The request of `review` or `sheet`: the file's, with the part and facts written over it. */
export async function guidanceRequest(
  args: string[],
  options: GuidanceOptions,
  makers: Makers,
  io: Io,
): Promise<GuidanceRequest> {
  const { fact: facts = [], source, lang } = options;
  const [file, ...moreFiles] = args.filter(isFile);
  if (moreFiles.length > 0) throw refusal("", "give one request file, not several");
  const part = args.filter((argument) => !isFile(argument)).join(" ") || options.part;
  const hasFlags = part !== undefined || facts.length > 0 || options.family !== undefined;
  const request = await readRequest(file, hasFlags, io);
  if (hasFlags || source !== undefined) {
    const family =
      (options.family && FAMILIES[options.family]) ??
      (part === undefined
        ? await familyOfFacts(
            request,
            facts.map(([name]) => name),
          )
        : familyOfPart(part, source, makers));
    request[family] ??= {};
    const types = new Map((await describeFacts(family, "en")).map(({ name, type }) => [name, type]));
    for (const [name, value] of [...facts, ...Object.entries({ part, source })]) {
      // A bolt class such as 8.8 is a name, although it looks like a number.
      if (value !== undefined)
        setPath(request, `${family}.${name}`, types.get(name) === "string" ? String(value) : value);
    }
  }
  if (lang) request.lang = lang;
  return request;
}
