// moonproof-lua: stands in for lua5.1.
import { runStandalone } from "../standalone.js";

void runStandalone();
