import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCorpus } from "../../conformance/loading/corpus.js";
import { withScratchFolder } from "../../harness/process.js";
import { requireTool } from "../../harness/testing/require-tool.js";
import { CappedLua, splitCorpus } from "./capped-run.js";
import { corpusFile } from "./testing/corpus-file.js";

const ROOMY = { cpuSeconds: 60 };

function withReference(context, caps, use) {
  const reference = requireTool(context, "lua5.1");
  return withScratchFolder((folder) => {
    symlinkSync(reference, join(folder, "lua"));
    return use(new CappedLua(join(folder, "lua"), caps));
  });
}

test("a run ends at the first case that fails", (context) =>
  withReference(context, ROOMY, async (lua) => {
    const file = corpusFile("a.lua", { right: "expect(1, 1)", wrong: "expect(1, 2)", endless: "while true do end" });
    expect(await lua.run(file)).toMatchObject({ kind: "failed", id: "a.lua: wrong" });
    await expect(lua.runPassing(file)).rejects.toThrow('the unchanged build fails "a.lua: wrong"');
  }));

test("only CPU time counts against the cap", (context) =>
  withReference(context, { cpuSeconds: 1 }, async (lua) => {
    const file = corpusFile("a.lua", { idle: "expect(os.execute('sleep 1.2'), 0)", endless: "while true do end" });
    expect(await lua.run(file)).toMatchObject({ kind: "out of time", id: "a.lua: endless" });
  }));

test("memory is capped", async (context) => {
  const file = corpusFile("a.lua", { large: "local text = ('x'):rep(2 ^ 24) expect(#(text .. text), 2 ^ 25)" });
  expect(await withReference(context, ROOMY, (lua) => lua.run(file))).toBeUndefined();
  const failure = await withReference(context, { ...ROOMY, memoryMiB: 48 }, (lua) => lua.run(file));
  expect(failure.message).toContain("not enough memory");
});

test("what one run leaves behind, the next does not find", (context) =>
  withReference(context, ROOMY, async (lua) => {
    const file = corpusFile("a.lua", { leaves: "expect(io.open('left'), nil) io.open('left', 'w'):close()" });
    expect([await lua.run(file), await lua.run(file)]).toEqual([undefined, undefined]);
  }));

test("transcripts are played too", async (context) => {
  const [file] = await splitCorpus(loadCorpus(), ["standalone/exit.yaml"]);
  expect(await withReference(context, ROOMY, (lua) => lua.run(file))).toBeUndefined();
  await withScratchFolder(async (folder) => {
    writeFileSync(join(folder, "lua"), "#!/bin/sh\nexit 99\n", { mode: 0o755 });
    const failure = await new CappedLua(join(folder, "lua"), ROOMY).run(file);
    expect(failure).toMatchObject({ kind: "failed", id: file.cases[0].id });
  });
});

test("a prefix that matches nothing is refused", async () => {
  await expect(splitCorpus(loadCorpus(), ["string/", "strung/"])).rejects.toThrow("no corpus file starts with strung/");
});
