#!/usr/bin/env node
// Runs the bundle that lies beside a copy of this file, and at exit saves V8's block counts in records/ there.
/* eslint-disable @typescript-eslint/no-require-imports */
const { readFileSync, writeFileSync } = require("node:fs");
const { Session } = require("node:inspector");
const { Script } = require("node:vm");

const filename = `${__dirname}/lua-main.cjs`;
const session = new Session();
session.connect();
session.post("Profiler.enable");
session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });

process.on("exit", () => {
  session.post("Profiler.takePreciseCoverage", (error, { result }) => {
    if (error) throw error;
    const ranges = result.find(({ url }) => url.endsWith("/lua-main.cjs")).functions.flatMap((each) => each.ranges);
    writeFileSync(`${__dirname}/records/${process.pid}.json`, JSON.stringify(ranges));
  });
});
new Script(readFileSync(filename, "utf8"), { filename }).runInThisContext()(require);
