// What limits cost. The command counts no ticks; an embedded state always does, and with limits it also watches
// the clock and traces its heap.
import { probeContestant, type Suite } from "../measuring/suite.js";
import { timeWorkloads } from "./workloads.js";

export const limitsSuite: Suite = async (session) => {
  const command = session.contestants.find(({ builtIn }) => builtIn)!;
  const { environment } = command;
  const contestants = [
    { ...command, name: "the command" },
    { ...probeContestant("no limits", "script", "unlimited"), environment },
    { ...probeContestant("all limits", "script", "limited"), environment },
  ];
  const columns = contestants.map(({ name }) => name);
  const rows = await timeWorkloads(session, "limits", contestants, session.workloads);
  const description = `Elapsed time of the whole process, on the ${environment?.MOONPROOF_TIER} tier.`;
  return [
    {
      id: "limits",
      title: "Limits in an embedded state",
      description,
      columns: columns.slice(1),
      baseline: 0,
      rows: rows.map((row) => ({ ...row, cells: row.cells.slice(1) })),
    },
    { id: "metering", title: "An embedded state against the command", description, columns, baseline: 0, rows },
  ];
};
