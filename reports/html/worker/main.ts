// The entry point of the page's worker, which runs one request.
import type { RunRequest } from "../data/playground-protocol.js";
import { runCases } from "./run-cases.js";

addEventListener("message", ({ data }: MessageEvent<RunRequest>) => runCases(data, (event) => postMessage(event)));
