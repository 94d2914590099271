// What transcripts cannot show: pipes, signals, terminals, and the places where the command differs from lua5.1.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { useCommand } from "./testing/command-fixture.js";

const { folder, command, env, write, run } = useCommand();
const lua = (source, options) => run(command, ["-e", source], options);
const shell = (line) => run("/bin/sh", ["-c", line]);
const printed = (stdout) => ({ status: 0, stdout, stderr: "" });
const contentsOf = (name) => readFileSync(join(folder, name), "latin1");

/** A running program, with everything that it has written so far. */
function start(program, args) {
  const child = spawn(program, args, { cwd: folder, env: { ...env, TERM: "xterm" } });
  const session = { child, output: "", closed: once(child, "close") };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (session.output += data));
  session.shows = (pattern) => expect.poll(() => session.output).toMatch(pattern);
  return session;
}

describe("streams", () => {
  test("stdout, stderr and children keep their order in one pipe", () => {
    write(
      "order.lua",
      `io.write(1) io.stderr:write(2) io.write(3) os.execute("printf 4") io.write(5)
       local pipe = io.popen("cat", "w") io.write(6) pipe:write(7) pipe:close() io.write(8) error("9", 0)`,
    );
    expect(shell('"$LUA" order.lua 2>&1').stdout).toMatch(/^12345678moonproof-lua: 9\n/);
  });

  test("every byte passes through unchanged", () => {
    const input = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code))
      .join("")
      .repeat(1000);
    expect(lua("local s = io.read('*a') io.write(s) io.stderr:write(s)", { input })).toEqual({
      status: 0,
      stdout: input,
      stderr: input,
    });
  });

  test("a slow reader of a non-blocking pipe gets everything", () => {
    // Opening process.stdout is what makes a pipe non-blocking.
    write("non-blocking.cjs", "process.stdout;");
    write("many.lua", "for i = 1, 1e5 do io.write('12345', '6789\\n') end");
    const { stdout } = shell('node -r ./non-blocking.cjs "$LUA" many.lua | (read line; sleep 0.3; wc -c)');
    expect(Number(stdout)).toBe(999_990);
  });

  test("a closed pipe ends the program as SIGPIPE does", () => {
    const { stdout, stderr } = shell(`("$LUA" -e 'while true do print(1) end'; echo $? >&2) | head -n 1`);
    expect([stdout, stderr]).toEqual(["1\n", "141\n"]);
  });

  test("a closed pipe only fails the write if the shell ignores SIGPIPE", (context) => {
    if (process.platform !== "linux") context.skip("needs Linux");
    write("on.lua", "repeat local ok, why = io.write('1\\n') io.stderr:write(why or '') until not ok");
    expect(shell(`trap "" PIPE; "$LUA" on.lua | head -n 1`)).toEqual({ ...printed("1\n"), stderr: "Broken pipe" });
  });

  test.for([
    ["the end of the script", "", 0],
    ["an error", "error('x')", 1],
    ["os.exit in a coroutine", "coroutine.wrap(function() os.exit(3) end)()", 3],
  ])("files and stdout are flushed after %s", ([, ending, status]) => {
    const result = lua(`file = io.open("kept", "w") file:write(${status}) io.write("out") ${ending}`);
    expect([result.status, result.stdout, contentsOf("kept")]).toEqual([status, "out", String(status)]);
  });
});

describe("files and processes", () => {
  test("popen streams in both directions", () => {
    const source = `
      local endless = io.popen("yes")
      print(endless:read(), endless:close())
      os.execute("mkfifo replies")
      local questions = io.popen("while read x; do echo $x$x; done > replies", "w")
      local replies = io.open("replies")
      for _, word in ipairs({"a", "b"}) do questions:write(word, "\\n") questions:flush() print(replies:read()) end`;
    expect(lua(source)).toEqual(printed("y\ttrue\naa\nbb\n"));
  });

  test("ended children do not pile up", (context) => {
    if (!existsSync("/proc/thread-self/children")) context.skip("needs /proc/thread-self/children");
    const source = `
      for i = 1, 40 do io.popen("true"):close() end
      print(select(2, io.open("/proc/thread-self/children"):read("*a"):gsub("%d+", "")))`;
    expect(lua(source)).toEqual(printed("8\n"));
  });

  test("dropped files are closed before descriptors run out", () => {
    write("one.lua", "return 1");
    write(
      "leak.lua",
      `collectgarbage("stop")
       local sum = 0
       for i = 1, 500 do assert(io.open("one.lua")) sum = sum + dofile("one.lua") io.lines("one.lua") end
       local held, file, message = {}
       repeat file, message = io.open("one.lua") held[#held + 1] = file until not file
       print(sum, message)`,
    );
    expect(shell('ulimit -n 64; "$LUA" leak.lua')).toEqual(printed("500\tone.lua: Too many open files\n"));
  });

  test("names, arguments, variables and commands need not be UTF-8", (context) => {
    if (process.platform !== "linux") context.skip("needs Linux");
    write(
      "bytes.lua",
      `io.open(..., "w"):close() print(..., os.getenv("WORD"), io.popen("ls " .. ...):read(), os.getenv("toString"))`,
    );
    const result = shell(`word=$(printf 'caf\\351'); WORD=$word "$LUA" bytes.lua "$word"`);
    expect(result).toEqual(printed("caf\xe9\tcaf\xe9\tcaf\xe9\tnil\n"));
  });

  test("arg[-1] starts the same interpreter", () => {
    write("again.lua", `os.execute(arg[-1] .. " -v 2>&1")`);
    expect(run(process.execPath, [command, "again.lua"]).stdout).toMatch(
      /^Lua 5\.1\.5 {2}Copyright \(C\) \d{4} .*Moonproof \d/,
    );
  });

  test("commands get the descriptors that the program got, and none of Node's", (context) => {
    if (process.platform !== "linux") context.skip("needs Linux");
    write(
      "further.lua",
      `local held = io.open("further.lua") os.execute("echo x >&3; echo y >&9; ls /proc/$$/fd; :")
       io.write(io.popen("cat <&4"):read("*a"))`,
    );
    const { stdout: given } = shell("sh -c 'ls /proc/$$/fd; :' 3>log 4<&0 9>&3");
    const result = shell(`echo piped | "$LUA" further.lua 3>log 4<&0 9>&3`);
    expect([result, contentsOf("log")]).toEqual([printed(`${given}piped\n`), "x\ny\n"]);
  });

  test("a C module is refused by name, and bit is built in", () => {
    write("native.so", "");
    const { stdout } = lua(
      `print(select(2, pcall(require, "native"))) print(require("bit").band(6, 3), bit.bor(1, 2))`,
    );
    expect(stdout).toBe(
      "error loading module 'native' from file './native.so':\n\t./native.so: Moonproof cannot load C modules\n2\t3\n",
    );
  });
});

test.for([
  ["under nohup", "bash", 'nohup "$LUA" hang-up.lua', "child\nlua\n"],
  ["in a script under nohup", "sh", `nohup sh -c '"$LUA" hang-up.lua; :'`, "child\nlua\n"],
  ["otherwise", "bash", '"$LUA" hang-up.lua', ""],
])("a hang-up is ignored only if that was asked for: %s", ([, name, line, survivors], context) => {
  if (process.platform !== "linux") context.skip("needs Linux");
  write("hang-up.lua", `os.execute("kill -HUP $PPID $$; echo child") print("lua")`);
  expect(run(requireTool(context, name), ["-c", line]).stdout).toBe(survivors);
});

test("messages name the program as it was started", () => {
  const line = `ln -s "$LUA" mylua; ln -s "$LUA" moonproof-lua; PATH=$PATH:$PWD
    for name in mylua ./mylua ./moonproof-lua; do $name absent.lua; done; mylua -x`;
  const starts = shell(line).stderr.match(/^(usage: )?\S*lua\b/gm);
  expect(starts).toEqual([
    "mylua",
    process.platform === "linux" ? "./mylua" : "mylua",
    "moonproof-lua",
    "usage: mylua",
  ]);
});

test("-- keeps Node from taking a script's --env-file", () => {
  write("words.lua", "print(...)");
  expect(run(command, ["--", "words.lua", "--env-file", "absent"])).toEqual(printed("--env-file\tabsent\n"));
});

describe("a script in another encoding", () => {
  const utf16 = Buffer.from("print(1)\n", "utf16le");
  test.for([
    ["a UTF-8 mark", "\xef\xbb\xbfprint(1)\n", /starts with a UTF-8 byte-order mark/],
    ["UTF-16 with a mark", `\xff\xfe${utf16.toString("latin1")}`, /is saved as UTF-16/],
    ["big-endian UTF-16 without one", Buffer.from(utf16).swap16().toString("latin1"), /is saved as UTF-16/],
  ])("%s gets one more line", ([, bytes, hint]) => {
    write("saved.lua", bytes);
    const { status, stderr } = run(command, ["saved.lua"]);
    expect(status).toBe(1);
    expect(stderr.split("\n")).toEqual([
      expect.stringMatching(/^moonproof-lua: saved\.lua:1: /),
      expect.stringMatching(hint),
      "",
    ]);
  });

  test("so does a module", () => {
    write("marked.lua", "\xef\xbb\xbfreturn 1");
    expect(lua("require 'marked'").stderr).toMatch(/\nmoonproof-lua: \.\/marked\.lua starts with a UTF-8 .*\n$/);
  });
});

test.for([
  ["MOONPROOF_TIER", "interpreter, compiled or auto"],
  ["MOONPROOF_SUSPEND", "always or scattered"],
])("a wrong %s is refused", ([name, choices]) => {
  expect(lua("print(1)", { env: { [name]: "fast" } })).toEqual({
    status: 1,
    stdout: "",
    stderr: `moonproof-lua: ${name} is 'fast', but must be ${choices}\n`,
  });
});

describe("Ctrl-C", () => {
  test.for([
    ["an endless loop", "while true do end"],
    ["a wait for input", "io.read()"],
  ])("ends %s, runs finalizers and flushes", async ([, wait]) => {
    const session = start(command, [
      "-e",
      `kept = newproxy(true) getmetatable(kept).__gc = function() io.write("finalized") end
       file = io.open("interrupted", "w") file:write("data") io.stderr:write("ready ") ${wait}`,
    ]);
    await session.shows("ready ");
    // A signal in the instant before a read begins is lost, as it is on the reference.
    const status = `/proc/${session.child.pid}/stat`;
    if (wait === "io.read()" && existsSync(status)) {
      await expect.poll(() => readFileSync(status, "latin1")).toMatch(/\) S /);
    }
    session.child.kill("SIGINT");
    expect(await session.closed).toEqual([1, null]);
    expect(session.output).toContain("moonproof-lua: interrupted!\n");
    expect(session.output).toContain("finalized");
    expect(contentsOf("interrupted")).toBe("data");
  });

  test("on a terminal returns to a prompt, which has a history", async (context) => {
    const script = requireTool(context, "script", "bsdutils");
    const session = start(script, ["-qec", 'exec "$LUA"', "/dev/null"]);
    const type = async (keys, reply) => {
      session.output = "";
      session.child.stdin.write(keys);
      await session.shows(reply);
    };
    await session.shows(/Lua 5\.1\.5[^]*> /);
    await type("n = (n or 0) + 21 print(n)\r", /\n21\r\n[^]*> /);
    await type("\x1b[A\r", /\n42\r\n[^]*> /);
    await type("coroutine.wrap(function() print(n + 1) while true do end end)()\r", /\n43\r\n/);
    await type("\x03", /interrupted![^]*> /);
    await type("=n + 2\r", /\n44\r\n[^]*> /);
    await type("n = io.read() print(n:upper())\rpasted data\r", /\nPASTED DATA\r\n/);
    await type("=#n\r", /\n11\r\n[^]*> /);
    session.child.stdin.write("\x04");
    expect(await session.closed).toEqual([0, null]);
  });
});
