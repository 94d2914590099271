// As much of the Redis protocol as it takes to send a script. A client library would be loaded anew for every script
// and installed by every user, for the sake of commands whose replies are all one line.
import type { Socket } from "node:net";
import { createInterface } from "node:readline";

export type RedisCommand = readonly (string | Buffer)[];

function encode(command: RedisCommand): Buffer {
  const parts = command.flatMap((word) => [`$${Buffer.byteLength(word)}\r\n`, word, "\r\n"]);
  return Buffer.concat([`*${command.length}\r\n`, ...parts].map((part) => Buffer.from(part)));
}

/**
 * Sends commands that are each answered in one line, and gives the last answer as a byte string; that of an error starts
 * with "-". Undefined if the connection ends first.
 */
export function send(socket: Socket, commands: readonly RedisCommand[]): Promise<string | undefined> {
  return new Promise((resolve) => {
    let unanswered = commands.length;
    createInterface({ input: socket.setEncoding("latin1"), crlfDelay: Infinity })
      .on("line", (line) => --unanswered === 0 && resolve(line))
      .on("error", () => resolve(undefined))
      .on("close", () => resolve(undefined));
    socket.write(Buffer.concat(commands.map(encode)));
  });
}
