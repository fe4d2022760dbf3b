import type { AskEvent, AskReply, AskRequest } from "@raceway/assistant";
import type { Disagreement, Erratum, Nut, Part, PartChoice } from "@raceway/catalog";
import type { CodeReading, Equivalents } from "@raceway/catalog/codes";
import type { Source, Table } from "@raceway/catalog/tables";
import type { Evaluation, Formula } from "@raceway/core/registry";
import type { FactDescription, Finding, GuidanceRequest, RuleSummary } from "@raceway/rules";
import type { InstallationSheet } from "@raceway/rules/sheet";
import type * as selector from "@raceway/selector";
import type * as z from "zod";
import type { codeQuery, equivalentsQuery } from "../routes/codes.ts";
import type { formulasQuery } from "../routes/formulas.ts";
import type { factsQuery, rulesQuery } from "../routes/guidance.ts";
import type { partQuery, partsQuery } from "../routes/parts.ts";
import type { siteSummary } from "../routes/site.ts";
import type { errataQuery, tablesQuery } from "../routes/tables.ts";
import { readEvents } from "./events.ts";
import { type CallOptions, type ClientOptions, send } from "./transport.ts";

type Post<Body, Reply> = (body: Body, options?: CallOptions) => Promise<Reply>;
type Get<Query, Reply> = (query?: z.input<Query>, options?: CallOptions) => Promise<Reply>;
type GetOne<Query, Reply> = (id: string, query?: z.input<Query>, options?: CallOptions) => Promise<Reply>;

type ListedPart = Part & { disagreements: Disagreement[] };
type ListedTable = Omit<Table, "columns" | "remarks" | "records"> & { rowCount: number };
type ListedErratum = Erratum & { table?: string; partId?: string; designation?: string };

/** One method for each operation of the OpenAPI document, under its id. A failure rejects with an `ApiError`. */
export interface RacewayClient {
  selectBallScrews: Post<selector.BallScrewSelectRequest, selector.BallScrewSelectReply>;
  checkBallScrew: Post<selector.BallScrewCheckRequest, selector.BallScrewCheckReply>;
  selectCrossedRollers: Post<selector.CrossedRollerSelectRequest, selector.CrossedRollerSelectReply>;
  checkCrossedRoller: Post<selector.CrossedRollerCheckRequest, selector.CrossedRollerCheckReply>;
  review: Post<GuidanceRequest, { findings: Finding[] }>;
  installationSheet: Post<GuidanceRequest, InstallationSheet>;
  rules: Get<typeof rulesQuery, { rules: RuleSummary[] }>;
  facts: Get<typeof factsQuery, Record<"ballScrew" | "crossedRoller", FactDescription[]>>;
  ask: Post<AskRequest, AskReply>;
  askStream(body: AskRequest, options?: CallOptions): AsyncGenerator<AskEvent, void>;
  parts: Get<typeof partsQuery, { total: number; parts: ListedPart[]; nearMatches?: PartChoice[] }>;
  part: GetOne<typeof partQuery, ListedPart>;
  equivalents: GetOne<typeof equivalentsQuery, Equivalents & { part: Nut }>;
  readCode(query: z.input<typeof codeQuery>, options?: CallOptions): Promise<CodeReading>;
  tables: Get<typeof tablesQuery, { tables: ListedTable[] }>;
  /** The id is the source and the name: `hiwin-es/nuts-fsi`. */
  table(id: string, options?: CallOptions): Promise<Table>;
  errata: Get<typeof errataQuery, { errata: ListedErratum[]; disagreements: Disagreement[] }>;
  sources(options?: CallOptions): Promise<{ sources: (Source & { url?: string })[] }>;
  formulas: Get<typeof formulasQuery, { formulas: Formula[] }>;
  formula(id: string, options?: CallOptions): Promise<Formula>;
  evaluate(
    id: string,
    inputs: Record<string, unknown>,
    options?: CallOptions,
  ): Promise<Omit<Evaluation, "value"> & { value: number | null; unbounded: boolean }>;
  site(options?: CallOptions): Promise<z.output<typeof siteSummary>>;
  /** The file's bytes, for `readStockList`. */
  stockList(options?: CallOptions): Promise<Uint8Array>;
  /** The bytes of a file, numbered from 1, for `parseHouseRules`. */
  houseRules(number: number, options?: CallOptions): Promise<Uint8Array>;
}

export function createClient(client: ClientOptions): RacewayClient {
  const get = async <Reply>(path: string, query?: object, options?: CallOptions): Promise<Reply> =>
    (await send(client, `/v1/${path}`, { ...options, query })).json();
  const post = async <Reply>(path: string, body: object, options?: CallOptions): Promise<Reply> =>
    (await send(client, `/v1/${path}`, { ...options, body })).json();
  const bytes = async (path: string, options: CallOptions = {}): Promise<Uint8Array> =>
    new Uint8Array(await (await send(client, `/v1/${path}`, options)).arrayBuffer());
  const encode = encodeURIComponent;

  return {
    selectBallScrews: (body, options) => post("ball-screws/select", body, options),
    checkBallScrew: (body, options) => post("ball-screws/check", body, options),
    selectCrossedRollers: (body, options) => post("crossed-rollers/select", body, options),
    checkCrossedRoller: (body, options) => post("crossed-rollers/check", body, options),
    review: (body, options) => post("guidance", body, options),
    installationSheet: (body, options) => post("installation-sheet", body, options),
    rules: (query, options) => get("rules", query, options),
    facts: (query, options) => get("facts", query, options),
    ask: (body, options) => post("ask", body, options),
    async *askStream(body, options) {
      yield* readEvents(await send(client, "/v1/ask", { ...options, body, accept: "text/event-stream" }));
    },
    parts: (query, options) => get("parts", query, options),
    part: (id, query, options) => get(`parts/${encode(id)}`, query, options),
    equivalents: (id, query, options) => get(`parts/${encode(id)}/equivalents`, query, options),
    readCode: (query, options) => get("codes", query, options),
    tables: (query, options) => get("tables", query, options),
    table: (id, options) => get(`tables/${id.split("/").map(encode).join("/")}`, {}, options),
    errata: (query, options) => get("errata", query, options),
    sources: (options) => get("sources", {}, options),
    formulas: (query, options) => get("formulas", query, options),
    formula: (id, options) => get(`formulas/${encode(id)}`, {}, options),
    evaluate: (id, inputs, options) => post(`formulas/${encode(id)}/evaluate`, { inputs }, options),
    site: (options) => get("site", {}, options),
    stockList: (options) => bytes("site/stock.csv", options),
    houseRules: (number, options) => bytes(`site/house-rules/${number}`, options),
  };
}
