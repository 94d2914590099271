// Manual 5.8: `os.setlocale`. The locales here all treat bytes as "C" does, so only their names need keeping.
import { checkOption, optionalCString } from "../../runtime/natives/arguments.js";
import type { NativeBody } from "../../runtime/values/functions.js";
import type { Host } from "../host/host.js";

const OPTIONS = ["all", "collate", "ctype", "monetary", "numeric", "time"];
/** In the order in which glibc lists them when they differ. */
const CATEGORIES =
  "CTYPE NUMERIC TIME COLLATE MONETARY MESSAGES PAPER NAME ADDRESS TELEPHONE MEASUREMENT IDENTIFICATION"
    .split(" ")
    .map((name) => `LC_${name}`);

export function setLocale(host: Pick<Host, "environmentVariable">): NativeBody {
  const locales = new Map<string, string>();

  /** The name that a request gives to one category, if there is such a locale. */
  function resolve(request: string, category: string, allowsList: boolean): string | undefined {
    const variable = (name: string): string | undefined => host.environmentVariable?.(name);
    let name: string | undefined = request || variable("LC_ALL") || variable(category) || variable("LANG") || "C";
    if (allowsList && request.includes(";")) name = new RegExp(`(?:^|;)${category}=([^;]*)`).exec(request)?.[1];
    if (name === "C" || name === "POSIX") return "C";
    return /^C\.(UTF|utf)-?8$/.test(name ?? "") ? name : undefined;
  }

  return (args) => {
    const request = optionalCString(args, 1, undefined);
    const option = checkOption(args, 2, OPTIONS, "all");
    const categories = option === "all" ? CATEGORIES : [`LC_${option.toUpperCase()}`];
    const names = categories.map((category) =>
      request === undefined ? (locales.get(category) ?? "C") : resolve(request, category, option === "all"),
    );
    if (!names.every((name) => name !== undefined)) return undefined;
    categories.forEach((category, index) => locales.set(category, names[index]));
    if (names.every((name) => name === names[0])) return names[0];
    return categories.map((category, index) => `${category}=${names[index]}`).join(";");
  };
}
