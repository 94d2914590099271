// The inputs that differed and wait to be shrunk. The most serious go first, but a group that has had its turns waits for
// the others, so that one function with many faults does not take all the time.

interface Group<Item> {
  readonly rank: number;
  turns: number;
  /** Sorted only when one is taken. The cheapest is last. */
  items: { readonly item: Item; readonly cost: number }[];
  isSorted: boolean;
}

export class Backlog<Item> {
  size = 0;
  private readonly groups = new Map<string, Group<Item>>();

  /** The lower its `rank`, the more serious a group is. */
  add(item: Item, groupName: string, rank: number, cost: number): void {
    const group = this.groups.get(groupName) ?? { rank, turns: 0, items: [], isSorted: true };
    this.groups.set(groupName, group);
    group.items.push({ item, cost });
    group.isSorted = false;
    this.size++;
  }

  /** The cheapest item of the group whose turn it is. */
  take(): Item | undefined {
    const waiting = [...this.groups.values()].filter(({ items }) => items.length > 0);
    const [group] = waiting.sort((left, right) => left.rank + left.turns - right.rank - right.turns);
    if (!group) return undefined;
    if (!group.isSorted) group.items.sort((left, right) => right.cost - left.cost);
    group.isSorted = true;
    group.turns++;
    this.size--;
    return group.items.pop()!.item;
  }

  keep(isWanted: (item: Item) => boolean): void {
    this.size = 0;
    for (const group of this.groups.values()) {
      group.items = group.items.filter(({ item }) => isWanted(item));
      this.size += group.items.length;
    }
  }
}
