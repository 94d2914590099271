#!/usr/bin/env node
// Runs the bundle that lies beside a copy of this file. With STRENGTH_RECORDS, it saves V8's block counts there at exit.
/* eslint-disable @typescript-eslint/no-require-imports */
const { readFileSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

const filename = `${__dirname}/lua-main.cjs`;
const records = process.env.STRENGTH_RECORDS;
let session;
if (records) {
  session = new (require("node:inspector").Session)();
  session.connect();
  session.post("Profiler.enable");
  session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
}

function save() {
  const { user, system } = process.cpuUsage();
  session.post("Profiler.takePreciseCoverage", (error, { result }) => {
    if (error) throw error;
    const ranges = result
      .find(({ url }) => url.endsWith("/lua-main.cjs"))
      .functions.flatMap((each) => each.ranges)
      .flatMap(({ startOffset, endOffset, count }) => [startOffset, endOffset, count]);
    writeFileSync(`${records}/${process.pid}.json`, JSON.stringify({ cpuSeconds: (user + system) / 1e6, ranges }));
  });
}

if (records) process.on("exit", save);
new Script(readFileSync(filename, "utf8"), { filename }).runInThisContext()(require);
