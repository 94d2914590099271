import fc from "fast-check";
import type { NamedProperty } from "../named-property.js";
import { HostModel } from "./model.js";
import { steps } from "./steps.js";

export function hostProperties(): NamedProperty[] {
  return (["interpreter", "compiled"] as const).map((tier) => ({
    name: `every call settles, and no environment changes another's result (${tier})`,
    casesPerTurn: 25,
    property: fc.asyncProperty(steps(), async (list) => {
      const model = new HostModel(tier);
      for (const step of list) await model.take(step);
      await model.finish();
    }),
  }));
}
