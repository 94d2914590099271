// The package's type declarations: those of its entries, and of the files that they reach.
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";

// `import` would scan all of TypeScript for its exports first, which doubles the time to load it.
const ts = createRequire(import.meta.url)("typescript");

/** Each merges with the platform's own, and keeps the name defined for a consumer with neither DOM nor Node types. */
const PLATFORM_TYPES = { AbortSignal: "interface AbortSignal {}", ReadableStream: "interface ReadableStream<R> {}" };

function withPlatformTypes(text) {
  const used = Object.entries(PLATFORM_TYPES).filter(([name]) => text.includes(name));
  return text + used.map(([, declaration]) => `declare global { ${declaration} }\n`).join("");
}

function fail(diagnostics) {
  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: process.cwd, getNewLine: () => "\n" };
  throw new Error(ts.formatDiagnostics(diagnostics, host));
}

/** Returns each file's text by its path. */
export function emitDeclarations(configPath) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]) };
  const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(configPath, {}, host);
  if (errors.length > 0) fail(errors);
  const program = ts.createProgram(fileNames, options);
  const files = new Map();
  const reached = new Set(fileNames.map((name) => resolve(name)));
  for (const source of reached) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
      files.set(path, withPlatformTypes(text));
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith(".")) reached.add(resolve(dirname(source), fileName.replace(/\.js$/, ".ts")));
      }
    });
    if (diagnostics.length > 0) fail(diagnostics);
  }
  return files;
}
