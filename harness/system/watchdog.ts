// Cleans up when Moonproof cannot, as after `kill -9`: a shell that waits for the end of its input.
import { spawn } from "node:child_process";
import type { Socket } from "node:net";

/** Each line of input lists the children that are running. $1 is the first scratch folder, whose name the others extend. */
const SCRIPT = `
while read -r line; do leaders=$line; done
folder=$1
for leader in $leaders; do kill -s KILL -- "-$leader"; done
for file in /proc/[0-9]*/stat; do
  read -r status < "$file" || continue
  set -- \${status##*) }
  case " $leaders " in *" \${4:-none} "*) kill -s KILL "\${status%% *}" ;; esac
done
rm -rf -- "$folder"-?????? "$folder"`;

export interface Watchdog {
  watch(leaders: Iterable<number>): void;
  dismiss(): void;
}

export function startWatchdog(folder: string): Watchdog {
  const shell = spawn("/bin/sh", ["-c", SCRIPT, "moonproof-watchdog", folder], {
    cwd: "/",
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  // Moonproof works without it.
  shell.on("error", () => {}).unref();
  const input = shell.stdin as Socket | undefined;
  input?.on("error", () => {}).unref();
  return {
    watch: (leaders) => void input?.write(`${[...leaders].join(" ")}\n`),
    dismiss: () => void shell.kill("SIGKILL"),
  };
}
