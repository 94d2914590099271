// The command line of lua5.1, and the environment variables that choose how the engine runs.
import type { CreateStateOptions } from "../../engine/api/create-state.js";

export interface Action {
  readonly kind: "execute" | "require";
  readonly text: string;
}

export interface Options {
  readonly actions: Action[];
  isInteractive: boolean;
  showsVersion: boolean;
  /** Where the script's name stands among the words. */
  scriptIndex: number | undefined;
}

export function usage(program: string): string {
  return `usage: ${program} [options] [script [args]].
Available options are:
  -e stat  execute string 'stat'
  -l name  require library 'name'
  -i       enter interactive mode after executing 'script'
  -v       show version information
  --       stop handling options
  -        execute stdin and stop handling options
`;
}

/** Undefined for wrong usage. The first word is the program. */
export function parseOptions(words: readonly string[]): Options | undefined {
  const options: Options = { actions: [], isInteractive: false, showsVersion: false, scriptIndex: undefined };
  for (let index = 1; index < words.length; index++) {
    const word = words[index];
    if (word === "-" || !word.startsWith("-")) return { ...options, scriptIndex: index };
    if (word === "--") return { ...options, scriptIndex: index + 1 < words.length ? index + 1 : undefined };
    if (word === "-i" || word === "-v") {
      options.showsVersion = true;
      options.isInteractive ||= word === "-i";
    } else if (word.startsWith("-e") || word.startsWith("-l")) {
      const text = word.length > 2 ? word.slice(2) : words.at(++index);
      if (text === undefined) return undefined;
      options.actions.push({ kind: word.startsWith("-e") ? "execute" : "require", text });
    } else {
      return undefined;
    }
  }
  return options;
}

/** The options, or what is wrong with them. An empty variable counts as unset. */
export function engineOptions(variable: (name: string) => string | undefined): CreateStateOptions | string {
  const tier = variable("MOONPROOF_TIER") || "auto";
  if (tier !== "interpreter" && tier !== "compiled" && tier !== "auto") {
    return `MOONPROOF_TIER is '${tier}', but must be interpreter, compiled or auto`;
  }
  const forcedSuspension = variable("MOONPROOF_SUSPEND") || undefined;
  if (forcedSuspension !== undefined && forcedSuspension !== "always" && forcedSuspension !== "scattered") {
    return `MOONPROOF_SUSPEND is '${forcedSuspension}', but must be always or scattered`;
  }
  return { tier, forcedSuspension };
}
