// The reference's C source, as Debian patches it.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram, REFERENCE_PROGRAM } from "../../harness/tools.js";
import { UsageError } from "../../support/usage-error.js";
import { runTool } from "./run-tool.js";

/**
 * Fetches the source package into `folder`, from the archives that the machine takes Debian's packages from. apt gets
 * a list of sources, an index and a cache of its own there, so this needs no root and changes nothing else.
 */
export async function fetchSource(folder: string): Promise<{ sourceFolder: string; version: string }> {
  if (!findProgram("apt-get")) throw new UsageError("the reference's source comes from Debian, and apt-get is missing");
  const format = ["--format", "deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)"];
  const filters = ["Created-By: Packages", "Origin: Debian", "Component: main"];
  const archives = await runTool("apt-get", ["indextargets", ...format, ...filters], folder);
  if (archives === "") throw new UsageError("apt knows no archive of Debian's; run: sudo apt-get update");
  writeFileSync(join(folder, "sources.list"), `${[...new Set(archives.split("\n"))].join("\n")}\n`);

  for (const name of ["parts", "lists/partial", "cache"]) mkdirSync(join(folder, name), { recursive: true });
  const places = {
    "Etc::SourceList": "sources.list",
    "Etc::SourceParts": "parts",
    "State::Lists": "lists",
    Cache: "cache",
  };
  const settings = Object.entries(places).map(([key, name]) => `Dir::${key} "${join(folder, name)}";`);
  // The machine's hooks are about its own index.
  const hooks = ["Pre-Invoke", "Post-Invoke", "Post-Invoke-Success"].map((name) => `#clear APT::Update::${name};`);
  writeFileSync(join(folder, "apt.conf"), `${[...settings, ...hooks].join("\n")}\n`);
  await runTool("apt-get", ["-c", "apt.conf", "update", "--error-on=any"], folder);
  await runTool("apt-get", ["-c", "apt.conf", "source", "--download-only", "--only-source", REFERENCE_PROGRAM], folder);
  const description = readdirSync(folder).find((name) => name.endsWith(".dsc"))!;
  await runTool("dpkg-source", ["--extract", description, "package"], folder);

  // The package's rules write this header, which its default search path for C modules needs.
  const sourceFolder = join(folder, "package", "src");
  const architecture = await runTool("gcc", ["-print-multiarch"], folder);
  writeFileSync(join(sourceFolder, "lua5.1-deb-multiarch.h"), `#define DEB_HOST_MULTIARCH "${architecture}"\n`);
  return { sourceFolder, version: description.replace(/\.dsc$/, "").replace("_", " ") };
}
