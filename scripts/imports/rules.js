// Turns the tables of layers.js into rules for dependency-cruiser. Tests and their helpers may import anything.
import { CIRCLES, ENGINE_ON_NODE, LAYERED_TYPES, LAYERS } from "./layers.js";

export const TEST_CODE = "\\.test\\.ts$|(^|/)testing/";
const MANIFEST = "^package\\.json$";
const PACKAGE_ENTRY = "^engine/index\\.ts$";

function rule(name, comment, from, to) {
  return { name, comment, severity: "error", from: { ...from, pathNot: [TEST_CODE, ...(from.pathNot ?? [])] }, to };
}

function inside(folder) {
  return folder === "" ? "^" : `^${folder}/`;
}

/** The parts of a folder, each with its row and with the pattern of its files. */
function partsOf(folder) {
  return LAYERS[folder].flatMap((names, row) =>
    names.split(" ").map((written) => {
      const name = written.replace(/[()]/g, "");
      return { row, isPrivate: name !== written, files: inside(folder) + (name === "." ? "[^/]+$" : `${name}/`) };
    }),
  );
}

function directionRules(folder) {
  const parts = partsOf(folder);
  return parts.map(({ row, files }) =>
    rule(
      "layers",
      "A folder imports only from the rows below its own in LAYERS, and a new folder needs a row.",
      { path: files },
      {
        path: inside(folder),
        pathNot: [files, TEST_CODE, MANIFEST, ...parts.filter((part) => part.row > row).map((part) => part.files)],
        dependencyTypes: ["local"],
      },
    ),
  );
}

function privacyRules(folder) {
  return partsOf(folder)
    .filter((part) => part.isPrivate)
    .map(({ files }) =>
      rule(
        "private-folder",
        "LAYERS has this folder in brackets: only the folder around it may use it.",
        { pathNot: [inside(folder), PACKAGE_ENTRY] },
        { path: files },
      ),
    );
}

function portabilityRules() {
  const comment = "The engine imports no package and nothing of Node, but for what ENGINE_ON_NODE allows.";
  const onNode = Object.keys(ENGINE_ON_NODE).map(inside);
  return [
    rule("portable-engine", comment, { path: "^engine/", pathNot: onNode }, { dependencyTypesNot: ["local"] }),
    ...Object.entries(ENGINE_ON_NODE).map(([folder, packages]) =>
      rule(
        "portable-engine",
        comment,
        { path: inside(folder) },
        {
          dependencyTypesNot: ["local", "core"],
          pathNot: ["^engine/", ...packages.map((name) => `(^|node_modules/)${name}(/|$)`)],
        },
      ),
    ),
  ];
}

/** For the imports that remain once the types are erased. */
export const RUN_TIME_RULES = [
  ...Object.keys(LAYERS)
    .filter((folder) => !LAYERED_TYPES.includes(folder))
    .flatMap(directionRules),
  rule(
    "circle",
    "Move what the files share into a lower one. A circle that the subject itself has belongs in CIRCLES.",
    {
      pathNot: Object.entries(CIRCLES).map(([folder, names]) => `^${folder}/(${names.replaceAll(" ", "|")})\\.ts$`),
    },
    { circular: true },
  ),
];

/** For every import in the source, types included. */
export const SOURCE_RULES = [
  ...LAYERED_TYPES.flatMap(directionRules),
  ...Object.keys(LAYERS).flatMap(privacyRules),
  ...portabilityRules(),
  rule(
    "public-api",
    "The game host is built on engine/index.ts alone.",
    { path: "^engine/game/" },
    { path: "^engine/", pathNot: ["^engine/game/", PACKAGE_ENTRY] },
  ),
  rule("test-code", "Only tests import tests, fixtures and test helpers.", {}, { path: TEST_CODE }),
];
