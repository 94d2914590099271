// `npm run coverage`
import { join } from "node:path";
import { codeLines, type CodeLine } from "./lines.js";
import { mergeProfiles, OUTPUT_FOLDER, writeWhole } from "./profile.js";
import { tabulate } from "./subject.js";
import type { Workbench } from "./workbench.js";

function writeLines(name: string, lines: readonly CodeLine[]): void {
  const rows = lines.map(
    ({ file, line, text, hostOnly }) => `${file}:${line}:${hostOnly ? " [host-only]" : ""} ${text}\n`,
  );
  writeWhole(join(OUTPUT_FOLDER, name), rows.join(""));
}

export function reportCoverage({ sources, code, places, profiles, scope }: Workbench): void {
  const ran = mergeProfiles(profiles, code.length);
  const lines = sources.flatMap((source) => codeLines(source, places.get(source.fileName)!, ran));
  writeLines(
    "uncovered.txt",
    lines.filter(({ covered }) => !covered),
  );
  writeLines(
    "partly-covered.txt",
    lines.filter(({ covered, whollyCovered }) => covered && !whollyCovered),
  );
  console.log(scope);
  console.log(`Lines that ran\n${tabulate(lines, ({ covered }) => covered)}`);
  console.log(`Lines of which every part ran\n${tabulate(lines, ({ whollyCovered }) => whollyCovered)}`);
  console.log("The others are in coverage/uncovered.txt and coverage/partly-covered.txt.");
}
