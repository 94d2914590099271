// Runs properties open-ended, for `moonproof fuzz bytes`.
import fc from "fast-check";
import { findProgram, installCommand, REFERENCE_PROGRAM } from "../harness/tools.js";
import { UsageError } from "../support/usage-error.js";
import { byteStringProperties } from "./byte-string/index.js";
import { textRuleProperties } from "./byte-string/text-rules.js";
import { engineProperties } from "./engine/index.js";
import { referenceParserProperty } from "./engine/parser-agreement.js";
import { hostProperties } from "./host/index.js";
import type { NamedProperty } from "./named-property.js";

function referenceProperties(): NamedProperty[] {
  const reference = findProgram(REFERENCE_PROGRAM);
  if (reference !== undefined) return [referenceParserProperty(reference)];
  console.error(
    `skipped: comparing the compiler with the reference's, which needs: ${installCommand(REFERENCE_PROGRAM)}`,
  );
  return [];
}

const SUITES: readonly (() => NamedProperty[])[] = [
  byteStringProperties,
  textRuleProperties,
  engineProperties,
  hostProperties,
  referenceProperties,
];

const CASES_PER_TURN = 200;
/** Bounds a turn, shrinking included. */
const LONGEST_TURN_MS = 10_000;

export interface PropertyFailure {
  readonly name: string;
  /** Names the shrunk case for `replayProperty`. */
  readonly replay: string;
  /** The case and what went wrong with it. */
  readonly report: string;
}

export function allProperties(): NamedProperty[] {
  return SUITES.flatMap((suite) => suite());
}

async function check(
  { name, property }: NamedProperty,
  parameters: fc.Parameters<unknown>,
): Promise<[number, PropertyFailure?]> {
  const details = await fc.check(property, { interruptAfterTimeLimit: LONGEST_TURN_MS, ...parameters });
  if (details.counterexamplePath === null) return [details.numRuns];
  const { errorInstance: error } = details;
  const report = `Counterexample: ${fc.stringify(details.counterexample)}\n${error instanceof Error ? error.message : String(error)}`;
  return [details.numRuns, { name, replay: `${details.seed}/${details.counterexamplePath}/${name}`, report }];
}

/** Gives the properties turns in a fixed order, with seeds that follow from the run's. One that fails drops out. */
export class PropertyRun {
  /** Cases tried so far. */
  count = 0;
  private turn = 0;
  private readonly failed = new Set<NamedProperty>();

  constructor(
    private readonly seed: number,
    private readonly properties: readonly NamedProperty[] = allProperties(),
  ) {}

  async step(): Promise<PropertyFailure | undefined> {
    const property = this.properties[this.turn % this.properties.length];
    const seed = (Math.imul(this.seed, 0x9e3779b1) + this.turn++) & 0x7fffffff;
    if (this.failed.has(property)) return undefined;
    const [cases, failure] = await check(property, { seed, numRuns: property.casesPerTurn ?? CASES_PER_TURN });
    this.count += cases;
    if (failure) this.failed.add(property);
    return failure;
  }
}

/** Runs the one case that a failure's `replay` names. Undefined if the property now holds for it. */
export async function replayProperty(
  replay: string,
  properties: readonly NamedProperty[] = allProperties(),
): Promise<PropertyFailure | undefined> {
  const [, seed, path, name] = /^(-?\d+)\/(\d{1,6}(?::\d{1,6})*)\/(.+)$/s.exec(replay) ?? [];
  if (name === undefined) throw new UsageError(`--replay takes SEED/PATH/NAME as a failure prints it, not "${replay}"`);
  const property = properties.find((candidate) => candidate.name === name);
  if (!property) throw new UsageError(`there is no property named "${name}"`);
  try {
    return (await check(property, { seed: Number(seed), path, numRuns: 1, endOnFailure: true }))[1];
  } catch (error) {
    throw new UsageError(`cannot replay "${replay}": ${(error as Error).message}`);
  }
}
