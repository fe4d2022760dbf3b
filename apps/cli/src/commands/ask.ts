import { createInterface } from "node:readline";
import type { AskReply, AskRequest } from "@raceway/assistant";
import { InputError } from "@raceway/core";
import type { Command } from "commander";
import { EXIT, type Io } from "../io.ts";
import { citationText, type Page, show } from "../output/page.ts";
import { siteFor } from "../sites/site-for.ts";
import { addOutputOptions, addSiteOptions, type OutputOptions, type SiteOptions } from "./options.ts";

interface AskOptions extends SiteOptions, OutputOptions {
  part?: string;
}

type Ask = (question: string) => Promise<void>;

const EXAMPLES = `
With no question it holds a conversation, a question a line, until "exit" or Ctrl-D.
It needs no key and no network. RACEWAY_MODEL adds a language model.

Examples:
  raceway ask "What torque for M8 flange bolts on a crossed roller ring?"
  raceway ask "¿Cuánta precarga admite una tuerca simple?" --json`;

function writeAnswer(page: Page, { answer, citations, fallback }: AskReply): void {
  page.text(answer);
  if (citations.length > 0) page.heading("Sources");
  for (const [index, citation] of citations.entries()) page.text(citationText(citation), `  [${index + 1}] `);
  if (fallback) page.text(`\nAnswered without the model (${fallback}).`);
}

/** Each question is asked with the turns before it. */
async function conversation(options: AskOptions, io: Io): Promise<Ask> {
  const [{ ASK_LIMITS, createAssistant }, { modelFromEnv }] = await Promise.all([
    import("@raceway/assistant"),
    import("@raceway/assistant/agent"),
  ]);
  const model = modelFromEnv(io.env, { onFailure: ({ detail }) => io.stderr.write(`warning: ${detail}\n`) });
  const assistant = createAssistant({ ...(await siteFor(options, io)), ...(model && { model }) });
  let history: NonNullable<AskRequest["history"]> = [];
  return async (question) => {
    const reply = await assistant.ask({ question, history, lang: options.lang, part: options.part });
    history.push({ role: "user", content: question }, { role: "assistant", content: reply.answer });
    history = history.slice(-ASK_LIMITS.historyTurns);
    show(reply, options, io, (page) => writeAnswer(page, reply));
  };
}

async function converse(ask: Ask, io: Io): Promise<void> {
  const terminal = io.stdin.isTTY === true;
  const lines = createInterface({ input: io.stdin, ...(terminal && { output: io.stderr }), prompt: "? " });
  if (terminal) io.stderr.write('Ask in Spanish, English or Italian. "exit" or Ctrl-D ends.\n');
  let isOpen = terminal;
  lines.on("close", () => {
    isOpen = false;
  });
  if (isOpen) lines.prompt();
  for await (const line of lines) {
    const question = line.trim();
    if (/^(?:exit|quit|salir|esci)$/i.test(question)) break;
    try {
      if (question) await ask(question);
      if (question) io.stdout.write("\n");
    } catch (error) {
      // One bad question does not end the conversation.
      if (!(error instanceof InputError)) throw error;
      io.stderr.write(`error: ${error.message}\n`);
      if (!terminal) io.exitCode = EXIT.badInput;
    }
    if (isOpen) lines.prompt();
  }
  lines.close();
}

export function addAsk(program: Command, io: Io): void {
  const command = program
    .command("ask")
    .description("Answer a question from the catalogues, with cited pages")
    .argument("[question...]", "in Spanish, English or Italian")
    .option("--part <name>", "the part that the question is about")
    .addHelpText("after", EXAMPLES);
  addOutputOptions(addSiteOptions(command)).action(async (words: string[], options: AskOptions) => {
    const ask = await conversation(options, io);
    await (words.length > 0 ? ask(words.join(" ")) : converse(ask, io));
  });
}
