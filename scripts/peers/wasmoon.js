#!/usr/bin/env node
// wasmoon as a `lua` command, which takes -e CODE, a script and its arguments. It needs `npm run build`.
import { runOnPackage } from "../../dist/adapter-packages.js";

await runOnPackage("wasmoon", process.argv.slice(2));
