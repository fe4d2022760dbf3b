import { checkBallScrew, checkCrossedRoller, selectBallScrews, selectCrossedRollers } from "@raceway/selector";
import * as schemas from "@raceway/selector/schemas";
import { type Route, route } from "./route.ts";
import { serveSelection } from "./serve-selection.ts";

const screwApplication = {
  phases: [
    { forceN: 3000, speedMmS: 200, timePercent: 60 },
    { forceN: -1200, speedMmS: 300, timePercent: 40 },
  ],
  mounting: "fixed-supported",
  unsupportedLengthMm: 1200,
  requiredLifeH: 20_000,
};
const ringApplication = { radialN: 2500, axialN: 4000, momentNm: 600, speedRpm: 20, requiredLifeH: 20_000 };

export const sizingRoutes: Route[] = [
  route({
    id: "selectBallScrews",
    method: "POST",
    path: "/v1/ball-screws/select",
    tag: "Sizing",
    summary: "Select ball screws",
    description:
      "Ranks the smallest adequate nut first. Each candidate is a whole check reply. Near misses name the limit that stopped them, and when nothing fits the suggestions say what to change.",
    body: { name: "BallScrewSelectRequest", schema: schemas.ballScrewSelectRequest },
    reply: { name: "BallScrewSelectReply", schema: schemas.ballScrewSelectReply },
    errors: [404, 409],
    partField: "application.supports",
    example: { body: { application: screwApplication, filter: { source: "hiwin-es" }, limit: 2 } },
    handle: (call) => serveSelection(selectBallScrews, call),
  }),
  route({
    id: "checkBallScrew",
    method: "POST",
    path: "/v1/ball-screws/check",
    tag: "Sizing",
    summary: "Check a ball screw",
    description:
      "Checks the whole axis for one nut, named by id or designation or given by its own ratings. A failing design is a 200 with the verdict fail. The sign of a phase's force is its direction.",
    body: { name: "BallScrewCheckRequest", schema: schemas.ballScrewCheckRequest },
    reply: { name: "BallScrewCheckReply", schema: schemas.ballScrewCheckReply },
    errors: [404, 409],
    example: { body: { part: "R32-10K5-FSCDIN", source: "hiwin-es", application: screwApplication } },
    handle: ({ body, site }) => checkBallScrew(body, site),
  }),
  route({
    id: "selectCrossedRollers",
    method: "POST",
    path: "/v1/crossed-rollers/select",
    tag: "Sizing",
    summary: "Select crossed roller rings",
    description: "Ranks the smallest adequate ring first, with near misses and suggestions as for ball screws.",
    body: { name: "CrossedRollerSelectRequest", schema: schemas.crossedRollerSelectRequest },
    reply: { name: "CrossedRollerSelectReply", schema: schemas.crossedRollerSelectReply },
    example: { body: { application: ringApplication, limit: 2 } },
    handle: (call) => serveSelection(selectCrossedRollers, call),
  }),
  route({
    id: "checkCrossedRoller",
    method: "POST",
    path: "/v1/crossed-rollers/check",
    tag: "Sizing",
    summary: "Check a crossed roller ring",
    description: "Give the three loads or a table, and either speedRpm or swingDeg with swingsPerMin.",
    body: { name: "CrossedRollerCheckRequest", schema: schemas.crossedRollerCheckRequest },
    reply: { name: "CrossedRollerCheckReply", schema: schemas.crossedRollerCheckReply },
    errors: [404, 409],
    example: { body: { part: "RB25025", application: ringApplication } },
    handle: ({ body, site }) => checkCrossedRoller(body, site),
  }),
];
