import { expect, test } from "vitest";
import { Backlog } from "./backlog.js";
import { runCampaign } from "./campaign.js";

/** Its first step meets `leads` differences, and each later one makes a finding of one. */
function activity(leads: number, share = 1) {
  let waiting: number | undefined;
  return {
    share,
    found: 0,
    get hasLead() {
      return waiting > 0;
    },
    async step() {
      if (waiting === undefined) waiting = leads;
      else if (waiting-- > 0) this.found++;
    },
  };
}

test("a limit on findings is shared among the targets that have some, whatever their share of the time", async () => {
  const activities = [activity(100, 1e6), activity(100), activity(1), activity(0)];
  await runCampaign(activities, 1e9, 9);
  expect(activities.map(({ found }) => found)).toEqual([4, 4, 1, 0]);
});

test("when the time is up, each target still searches once and makes its first finding", async () => {
  const activities = [activity(5), activity(0), activity(5)];
  await runCampaign(activities, 0);
  expect(activities.map(({ found }) => found)).toEqual([1, 0, 1]);
});

test("the backlog gives the serious and the short first, and starves no group", () => {
  const backlog = new Backlog<string>();
  backlog.add("wording", "wording", 2, 1);
  for (const cost of [4, 2, 1, 3]) backlog.add(`crash ${cost}`, "crash", 0, cost);
  const order = Array.from({ length: 6 }, () => backlog.take());
  expect(order).toEqual(["crash 1", "crash 2", "wording", "crash 3", "crash 4", undefined]);
});
