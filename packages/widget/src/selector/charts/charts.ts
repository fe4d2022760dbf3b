import type { Phase } from "@raceway/core";
import { type BallScrewApplication, limitCurves } from "@raceway/selector";
import { html, svg, type TemplateResult } from "lit";
import { figureText } from "../part/figures.ts";
import type { PartUi } from "../part/part-ui.ts";
import { designOf } from "../state/draft.ts";
import { isScrew, type Reply, type RingReply, type ScrewReply } from "../state/outcome.ts";
import { type Axis, linearAxis, logAxis, plot } from "./plot.ts";

type Point = [x: number, y: number];

function dutyChart(ui: PartUi, phases: Phase[], of: "forceN" | "speedMmS", unit: string): TemplateResult {
  const values = phases.map((phase) => (of === "forceN" ? phase.forceN : Math.abs(phase.speedMmS)));
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const name = ui.t.fields[of];
  const frame = {
    lang: ui.language,
    summary: `${ui.p.dutyChart}. ${name}: ${figureText(ui, least, unit)} … ${figureText(ui, most, unit)}`,
    height: 190,
    across: linearAxis(0, 100),
    up: linearAxis(Math.min(0, least), Math.max(0, most)),
    acrossTitle: `${ui.t.fields.timePercent} (%)`,
    upTitle: unit,
  };
  return html`<figure><figcaption>${ui.p.dutyChart}: ${name.toLowerCase()}</figcaption>${plot(frame, ({ x, y }) => {
    let elapsed = 0;
    const steps = phases.map(({ timePercent }, index) => {
      elapsed += timePercent;
      return `V${y(values[index] ?? 0)}H${x(elapsed)}`;
    });
    const path = `M${x(0)} ${y(0)}${steps.join("")}V${y(0)}`;
    return svg`<path class="area" d=${path} /><path class="curve" d=${path} />`;
  })}</figure>`;
}

interface Envelope {
  title: string;
  curve: Point[];
  point: Point;
  units: [across: string, up: string];
  acrossName: string;
  across: Axis;
  up: Axis;
  status: string | undefined;
}

/** A limit, with the allowed side shaded, and the working point. */
function envelopeChart(
  ui: PartUi,
  { title, curve, point, units, acrossName, across, up, status = "pass" }: Envelope,
): TemplateResult {
  const pointText = `${ui.p.workingPoint}: ${figureText(ui, point[0], units[0])}, ${figureText(ui, point[1], units[1])}`;
  const frame = {
    lang: ui.language,
    summary: `${title}. ${pointText}`,
    height: 190,
    across,
    up,
    acrossTitle: `${acrossName} (${units[0]})`,
    upTitle: units[1],
  };
  return html`<figure>
    <figcaption>${title}</figcaption>
    ${plot(frame, ({ x, y, floor }) => {
      const line = `M${curve.map(([along, high]) => `${x(along)} ${y(high)}`).join("L")}`;
      return svg`<path class="area" d="${line}V${floor}H${x(curve[0]?.[0] ?? 0)}z" /><path class="curve" d=${line} />
        <path class="drop" d="M${x(point[0])} ${floor}V${y(point[1])}" /><circle class="point ${status}" cx=${x(point[0])} cy=${y(point[1])} r="5" />`;
    })}
    <p class="legend ${status}">${pointText}</p>
  </figure>`;
}

function screwCharts(ui: PartUi, { part, results, checks, phases }: ScrewReply): TemplateResult[] {
  const application = designOf(ui.session.draft).application as BallScrewApplication;
  const { unsupportedLengthMm, bucklingLengthMm = unsupportedLengthMm } = application;
  const points = limitCurves(part, application);
  const limitChart = (
    title: string,
    id: string,
    of: "permissibleSpeedRpm" | "permissibleBucklingN",
    point: Point,
    unit: string,
  ): TemplateResult => {
    const curve = points.map((limit): Point => [limit.lengthMm, limit[of]]);
    const heights = [...curve, point].map(([, high]) => high).filter((high) => high > 0);
    const across = linearAxis(curve[0]?.[0] ?? 0, curve.at(-1)?.[0] ?? 0);
    const status = checks.find((check) => check.id === id)?.status;
    return envelopeChart(ui, {
      title,
      curve,
      point,
      units: ["mm", unit],
      acrossName: ui.p.length,
      across,
      up: logAxis(Math.min(...heights), Math.max(...heights)),
      status,
    });
  };
  const duty = phases ?? application.phases ?? [];
  return [
    dutyChart(ui, duty, "forceN", "N"),
    dutyChart(ui, duty, "speedMmS", "mm/s"),
    limitChart(
      ui.p.speedChart,
      "critical-speed",
      "permissibleSpeedRpm",
      [unsupportedLengthMm, results.maxSpeedRpm],
      "rpm",
    ),
    limitChart(ui.p.bucklingChart, "buckling", "permissibleBucklingN", [bucklingLengthMm, results.maxForceN], "N"),
  ];
}

/** The equivalent static load is linear in each load, so the required safety is a straight line. */
function ringCharts(ui: PartUi, { part, results, checks }: RingReply): TemplateResult[] {
  const check = checks.find(({ id }) => id === "static-safety");
  const { permissibleAxialN, permissibleMomentNm, axialN, momentNm, radialN } = results;
  const share = 1 / (check?.limit ?? 1) - radialN / part.staticRatingN;
  if (permissibleAxialN === null || permissibleMomentNm === null || share <= 0) return [];
  const [mostAxialN, mostMomentNm] = [permissibleAxialN * share, permissibleMomentNm * share];
  return [
    envelopeChart(ui, {
      title: ui.p.staticChart(figureText(ui, check?.limit, "")),
      curve: [
        [0, mostMomentNm],
        [mostAxialN, 0],
      ],
      point: [axialN, momentNm],
      units: ["N", "N·m"],
      acrossName: ui.p.results.axialN,
      across: linearAxis(0, Math.max(mostAxialN, axialN)),
      up: linearAxis(0, Math.max(mostMomentNm, momentNm)),
      status: check?.status,
    }),
  ];
}

export function charts(ui: PartUi, reply: Reply): TemplateResult | undefined {
  const drawn = isScrew(reply) ? screwCharts(ui, reply) : ringCharts(ui, reply);
  return drawn.length > 0 ? html`<div class="views charts">${drawn}</div>` : undefined;
}
