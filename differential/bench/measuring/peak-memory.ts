// Peak resident memory, as Linux reports it to the process itself.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { figureOf, NotMeasured, type Trial } from "./rounds.js";
import { launch, nodeContestant, type Session } from "./suite.js";
import type { Workload } from "./workloads.js";

const STATUS_FILE = "/proc/self/status";
const PRINT_PEAK = `fs.writeSync(1, /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("${STATUS_FILE}", "utf8"))[1])`;

/** The script prints its peak in KiB as its last line. The sample is in MiB, less an idle Node's where it runs on Node. */
export function peakMemory(session: Session, { words, environment, missing }: Omit<Workload, "name">): Trial {
  return async (contestant) => {
    if (missing !== undefined) throw new NotMeasured("skipped", missing);
    if (!existsSync(STATUS_FILE)) throw new NotMeasured("skipped", `this system has no ${STATUS_FILE}`);
    const peak = figureOf(await launch(session, contestant, words, environment));
    if (!contestant.builtIn && basename(contestant.program) !== "node") return peak / 1024;
    return (peak - figureOf(await launch(session, nodeContestant("node"), ["-e", PRINT_PEAK]))) / 1024;
  };
}
