import { type Flag, number, phase } from "./flags.ts";

const flag = (usage: string, path: string, help: string, read?: Flag["read"]): Flag => ({
  usage,
  path,
  help,
  ...(read && { read }),
});

export const APPLICATION_FLAGS: Record<string, Flag[]> = {
  "Ball screw:": [
    flag(
      "--mounting <kind>",
      "application.mounting",
      "fixed-fixed, fixed-supported, supported-supported or fixed-free",
    ),
    flag("--length <mm>", "application.unsupportedLengthMm", "unsupported length", number),
    flag("--preload <percent>", "application.preloadPercent", "preload, of the dynamic rating", number),
  ],
  "Ball screw load (--force, or --phase, or --mass and its motion):": [
    flag("--force <N>", "application.phases.0.forceN", "one steady force", number),
    flag("--speed <mm/s>", "application.phases.0.speedMmS", "linear speed, with --force or --mass", number),
    flag("--phase <N:mm/s:%>", "application.phases", "force, speed and share of the time; repeat it", phase),
    flag("--mass <kg>", "application.motion.massKg", "moving mass", number),
    flag("--orientation <kind>", "application.orientation", "horizontal, vertical or inclined"),
    flag("--stroke <mm>", "application.strokeMm", "stroke", number),
    flag("--acceleration <mm/s2>", "application.motion.accelerationMmS2", "acceleration", number),
    flag("--process-force <N>", "application.motion.processForceN", "force that opposes travel", number),
  ],
  "Crossed roller ring:": [
    flag("--radial <N>", "application.radialN", "radial load (0 for none)", number),
    flag("--axial <N>", "application.axialN", "axial load (0 for none)", number),
    flag("--moment <Nm>", "application.momentNm", "tilting moment (0 for none)", number),
    flag("--rpm <rpm>", "application.speedRpm", "speed, when it rotates", number),
    flag("--swing <degrees>", "application.swingDeg", "swing angle, when it oscillates", number),
    flag("--swings-per-min <n>", "application.swingsPerMin", "swings a minute", number),
  ],
  "Requirements:": [
    flag("--life <hours>", "application.requiredLifeH", "required life", number),
    flag("--load-factor <n>", "application.loadFactor", "load factor", number),
    flag("--static-safety <n>", "application.requiredStaticSafety", "required static safety", number),
    flag("--reliability <percent>", "application.reliabilityPercent", "90, or 95 to 99", number),
  ],
};

export const PART_FLAGS: Flag[] = [
  flag("--part <name>", "part", "id or designation"),
  flag("--source <edition>", "source", "catalogue edition, such as hiwin-es"),
];

export const FILTER_FLAGS: Flag[] = [
  flag("--source <edition>", "filter.source", "catalogue edition, such as hiwin-es"),
  flag("--maker <name>", "filter.maker", "hiwin, neff or thk"),
  flag("--series <name>", "filter.series", "such as FSCDIN or RB"),
  flag("--diameter <mm>", "filter.nominalDiameterMm", "nominal diameter of the screw", number),
  flag("--lead <mm>", "filter.leadMm", "lead of the screw", number),
  flag("--min-bore <mm>", "filter.minBoreMm", "smallest bore of the ring", number),
  flag("--limit <n>", "limit", "how many candidates (default 10)", number),
];

/** With a motion, these flags describe it and not the phases. */
export const MOTION_PATHS: Record<string, string> = {
  "application.phases.0.speedMmS": "application.motion.speedMmS",
  "application.orientation": "application.motion.orientation",
  "application.strokeMm": "application.motion.strokeMm",
};
