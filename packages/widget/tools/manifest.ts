import { readFileSync } from "node:fs";
import { create, ts } from "@custom-elements-manifest/analyzer";
import { litPlugin } from "@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js";

const SOURCES = ["src/base/element.ts", "src/selector/raceway-selector.ts", "src/chat/raceway-chat.ts"];
const ENTRY = "dist/raceway.js";

interface Member {
  name: string;
  privacy?: string;
  static?: boolean;
}

interface Declaration {
  name: string;
  tagName?: string;
  members: Member[];
  events: { description?: string }[];
}

const isPublic = ({ name, privacy = "public", static: isStatic }: Member): boolean =>
  privacy === "public" && !isStatic && !name.startsWith("#");

/** From the classes' own docs. The package ships one module and no base class, so the manifest names no other. */
export function customElementsManifest(): string {
  const modules = SOURCES.map((path) =>
    ts.createSourceFile(
      path,
      readFileSync(new URL(`../${path}`, import.meta.url), "utf8"),
      ts.ScriptTarget.ES2022,
      true,
    ),
  );
  const analysed = create({ modules, plugins: litPlugin() });
  const declarations = (analysed.modules.flatMap((module) => module.declarations) as Declaration[])
    .filter((declaration) => declaration.tagName)
    .map((declaration) => ({
      ...declaration,
      superclass: { name: "LitElement", package: "lit" },
      members: declaration.members.filter(isPublic),
      // The analyser takes the variable in the base class's `emit` for an event.
      events: declaration.events.filter(({ description }) => description),
    }));
  const exports = declarations.map(({ name, tagName }) => ({
    kind: "custom-element-definition",
    name: tagName,
    declaration: { name, module: ENTRY },
  }));
  const manifest = {
    schemaVersion: analysed.schemaVersion,
    modules: [{ kind: "javascript-module", path: ENTRY, declarations, exports }],
  };
  return `${JSON.stringify(manifest, (key, value) => (key === "inheritedFrom" ? undefined : value), 2)}\n`;
}
