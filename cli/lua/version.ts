import manifest from "../../package.json" with { type: "json" };

/** What `-v` prints. Tools that look for a Lua read the first two words. */
export const VERSION_LINE = `Lua 5.1.5  Moonproof ${manifest.version}\n`;
