// moonproof-lua: stands in for lua5.1.
import { runStandalone } from "./lua/standalone.js";

void runStandalone();
