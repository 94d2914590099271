// The game host under a crowd of scripts that mostly wait.
import { figureOf, sampleRows } from "../measuring/rounds.js";
import { launch, probeContestant, type Suite } from "../measuring/suite.js";

export const gameSuite: Suite = async (session) => {
  const { environment } = session.contestants.find(({ builtIn }) => builtIn)!;
  const host = { ...probeContestant("moonproof"), environment };
  const count = Math.ceil(1000 * session.size);
  const crowd = {
    name: `${count.toLocaleString("en-US")} scripts that wake ten times a second`,
    unit: "ms",
    trial: async () => figureOf(await launch(session, host, ["game-crowd", String(count)])),
  };
  return [
    {
      id: "game",
      title: "The game host",
      description: "CPU time to start the scripts and run them for a simulated minute.",
      columns: [host.name],
      rows: await sampleRows(session, "game", [host], [crowd]),
    },
  ];
};
