import { askRoutes } from "./ask.ts";
import { codeRoutes } from "./codes.ts";
import { formulaRoutes } from "./formulas.ts";
import { guidanceRoutes } from "./guidance.ts";
import { partRoutes } from "./parts.ts";
import type { Route } from "./route.ts";
import { siteRoutes } from "./site.ts";
import { sizingRoutes } from "./sizing.ts";
import { tableRoutes } from "./tables.ts";

export const ROUTES: readonly Route[] = [
  ...sizingRoutes,
  ...guidanceRoutes,
  ...askRoutes,
  ...partRoutes,
  ...codeRoutes,
  ...tableRoutes,
  ...formulaRoutes,
  ...siteRoutes,
];
