// `--impl` and `--adapter` on a command that takes several implementations.
import type { Command } from "commander";
import type { Selection } from "../../../harness/adapters/selection.js";
import { adapterOption, collect } from "./common.js";

export interface SelectionFlags {
  /** In the order given. */
  selections?: Selection[];
}

const isServer = ({ impl, adapter }: Selection): boolean => adapter === undefined && /-server\b/.test(impl ?? "");
const lacksServer = ({ impl, adapter }: Selection): boolean => adapter === "redis" && impl === undefined;

/** Each option is one implementation, except that a "...-server" next to `--adapter redis` is that adapter's server. */
function joinServers(given: readonly Selection[]): Selection[] {
  const joined = [...given];
  for (const side of [1, -1]) {
    for (let index = 0; index < joined.length; index++) {
      const neighbour = joined[index + side] ?? {};
      if (!lacksServer(joined[index]) || !isServer(neighbour)) continue;
      joined.splice(Math.min(index, index + side), 2, { ...joined[index], ...neighbour });
      if (side < 0) index--;
    }
  }
  return joined;
}

/** Adds both options, and keeps the flag `selections`, since Commander has no order between two options. */
export function addSelectionOptions(command: Command, implementationHelp: string): Command {
  const adapter = adapterOption().argParser(collect);
  adapter.description += "; may be repeated";
  command.option("--impl <command>", implementationHelp, collect).addOption(adapter);
  const given: Selection[] = [];
  for (const name of ["impl", "adapter"] as const) {
    command.on(`option:${name}`, (value: string) => {
      given.push({ [name]: value });
      command.setOptionValue("selections", joinServers(given));
    });
  }
  return command;
}
