// Writes places for tests.
import type { GameOptions } from "../../index.js";
import { newSession, type Session } from "../../testing/helpers.js";
import { readPlace } from "../reader.js";

export const property = (type: string, name: string, content: unknown): string =>
  `<${type} name="${name}">${String(content)}</${type}>`;

export const fields = (values: Readonly<Record<string, unknown>>): string =>
  Object.entries(values)
    .map(([name, value]) => `<${name}>${String(value)}</${name}>`)
    .join("");

/** The name serves as the referent too. */
export const item = (className: string, name: string, properties = "", ...children: string[]): string =>
  `<Item class="${className}" referent="${name}">\n` +
  `<Properties>${property("string", "Name", name)}${properties}</Properties>${children.join("")}</Item>\n`;

export const script = (name: string, source: string, properties = ""): string =>
  item("Script", name, property("ProtectedString", "Source", `<![CDATA[${source}]]>`) + properties);

export const document = (...items: string[]): string =>
  `<roblox version="4">\n<External>null</External>${items.join("")}</roblox>`;

export async function loaded(source: string | Uint8Array, options?: GameOptions): Promise<Session> {
  const session = newSession(options);
  session.game.load(await readPlace(source, { file: "town" }));
  return session;
}
