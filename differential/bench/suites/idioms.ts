// Whole-process times of short scripts that each lean on one common way of writing Lua.
import type { Suite } from "../measuring/suite.js";
import { workloadsOf } from "../measuring/workloads.js";
import { timesTable } from "./workloads.js";

export const idiomsSuite: Suite = async (session) => [
  await timesTable(session, "idioms", "Idioms", await workloadsOf("idioms", session)),
];
