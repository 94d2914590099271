// Who takes part in a run: the reference, the engine's tiers, and other implementations.
import { UsageError } from "../../../support/usage-error.js";
import { openImplementation, openReference } from "../../../harness/implementation.js";
import type { Launcher } from "../../../harness/process.js";
import { openSelected, type Selection } from "../../../harness/adapters/selection.js";
import { findProgram, installCommand, REFERENCE_PROGRAM, toolsAreRequired } from "../../../harness/tools.js";

export interface Contestant extends Launcher {
  name: string;
  command: string;
  version: string;
  builtIn: boolean;
  environment?: Readonly<Record<string, string>>;
  /** Why it cannot run here. */
  missing?: string;
}

export interface Lineup {
  reference?: string;
  tiers: readonly string[];
  implementations: readonly Selection[];
}

async function openBaseline(command: string | undefined): Promise<Contestant> {
  if (command !== undefined || findProgram(REFERENCE_PROGRAM)) return openReference(command);
  const name = REFERENCE_PROGRAM;
  const missing = `${name} is not installed: ${installCommand(name)}`;
  if (toolsAreRequired()) throw new UsageError(missing);
  return { name, command: name, version: "not installed", builtIn: false, program: name, arguments: [], missing };
}

/** The reference comes first. Names are distinct. */
export async function openContestants({ reference, tiers, implementations }: Lineup): Promise<Contestant[]> {
  const engine = await openImplementation();
  const contestants = [await openBaseline(reference)];
  for (const tier of tiers) {
    const name = tier === "auto" ? engine.name : `${engine.name} ${tier}`;
    contestants.push({ ...engine, name, environment: { MOONPROOF_TIER: tier } });
  }
  for (const selection of implementations) contestants.push(await openSelected(selection));
  const taken = new Set<string>();
  return contestants.map((contestant) => {
    let { name } = contestant;
    for (let copy = 2; taken.has(name); copy++) name = `${contestant.name} (${copy})`;
    taken.add(name);
    return { ...contestant, name };
  });
}

/** The first that can run: the reference, or else the engine. */
export function baselineOf(contestants: readonly Contestant[]): number {
  return contestants.findIndex((contestant) => contestant.missing === undefined);
}
