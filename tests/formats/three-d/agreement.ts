import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { readThreeD } from "../../../lib/formats/three-d/read";
import { asDumped, dump3d } from "./oracle";

export function expectAgreement(file: string) {
  const model = readThreeD(readFileSync(file));
  const [ours, theirs] = [asDumped(model), dump3d(file)];
  expect(theirs.legs.length).toBeGreaterThan(5);
  expect(ours.stations).toEqual(theirs.stations);
  expect(ours.legs).toEqual(theirs.legs);
  return model;
}
