import { test } from "vitest";
import { checkProperty } from "../testing/check-property.js";
import { hostProperties } from "./index.js";

for (const each of hostProperties()) test(each.name, () => checkProperty("property/host/host.test.ts", each));
