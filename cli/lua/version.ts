import manifest from "../../package.json" with { type: "json" };

/** What `-v` prints. Tools that look for a Lua match the reference's line, up to the year. */
export const VERSION_LINE = `Lua 5.1.5  Copyright (C) 2026 the Moonproof authors; Moonproof ${manifest.version}\n`;
