#!/usr/bin/env node
// fengari as a `lua` command, which takes -e CODE, a script and its arguments. It needs `npm run build`.
import { runOnPackage } from "../../dist/adapter-packages.js";

await runOnPackage("fengari", process.argv.slice(2));
