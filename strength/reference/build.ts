// A build of the interpreter, in a folder of its own, in which one C file at a time can be changed.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runTool, ToolFailure } from "./run-tool.js";

const COMPILER_ONLY_FILES = ["luac.c", "print.c"];
const LIBRARIES = ["-Wl,-E", "-lm", "-ldl", "-lreadline"];
const CHANGED_OBJECT = "changed.o";

const objectOf = (file: string): string => file.replace(/\.c$/, ".o");

export class Build {
  readonly program: string;
  /** The text of each C file, by name. */
  readonly sources: ReadonlyMap<string, string>;

  private constructor(
    readonly folder: string,
    private readonly flags: readonly string[],
  ) {
    this.program = join(folder, "lua");
    const files = readdirSync(folder).filter((name) => name.endsWith(".c") && !COMPILER_ONLY_FILES.includes(name));
    this.sources = new Map(files.sort().map((name) => [name, readFileSync(join(folder, name), "latin1")]));
  }

  static async create(sourceFolder: string, folder: string, flags: readonly string[]): Promise<Build> {
    cpSync(sourceFolder, folder, { recursive: true });
    const build = new Build(folder, ["-DLUA_USE_LINUX", "-w", ...flags]);
    await build.gcc("-c", ...build.sources.keys());
    await build.link();
    return build;
  }

  /** Makes `program` the build with this one file changed. Unless it says "built", `program` is as it was. */
  async change(file: string, text: string): Promise<"built" | "does not compile" | "same code"> {
    const read = (name: string): Buffer => readFileSync(join(this.folder, name));
    // An object holds its source's name, so the changed text has to stand in the same place.
    writeFileSync(join(this.folder, file), text, "latin1");
    try {
      await this.gcc("-c", file, "-o", CHANGED_OBJECT);
    } catch (error) {
      if (error instanceof ToolFailure) return "does not compile";
      throw error;
    } finally {
      writeFileSync(join(this.folder, file), this.sources.get(file)!, "latin1");
    }
    if (read(CHANGED_OBJECT).equals(read(objectOf(file)))) return "same code";
    await this.link(file);
    return "built";
  }

  private async link(changed?: string): Promise<void> {
    const objects = [...this.sources.keys()].map((file) => (file === changed ? CHANGED_OBJECT : objectOf(file)));
    await this.gcc("-o", this.program, ...objects, ...LIBRARIES);
  }

  private gcc(...words: string[]): Promise<string> {
    return runTool("gcc", [...this.flags, ...words], this.folder);
  }
}
