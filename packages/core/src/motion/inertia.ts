import * as Q from "../quantities/index.ts";
import { checked } from "../quantities/quantity.ts";

const STEEL_KG_PER_MM3 = 7.85e-6;

/** m = ρ · π · d² / 4 · l, with ρ = 7850 kg/m³. Plain mechanics. */
export function steelCylinderMassKg(input: { diameterMm: number; lengthMm: number }): number {
  const areaMm2 = (Math.PI * checked(Q.DIAMETER, input.diameterMm) ** 2) / 4;
  return STEEL_KG_PER_MM3 * areaMm2 * checked(Q.LENGTH, input.lengthMm);
}

/** J = m · d² / 8 for a solid screw, gear or pulley. Plain mechanics. */
export function cylinderInertiaKgM2(input: { massKg: number; diameterMm: number }): number {
  return (checked(Q.MASS, input.massKg) * (checked(Q.DIAMETER, input.diameterMm) / 1000) ** 2) / 8;
}

/** J_L / J_M, both at the motor shaft. Plain mechanics; the limit is the motor maker's. */
export function inertiaRatio(input: { loadInertiaKgM2: number; motorInertiaKgM2: number }): number {
  return checked(Q.LOAD_INERTIA, input.loadInertiaKgM2) / checked(Q.ROTOR_INERTIA, input.motorInertiaKgM2);
}
