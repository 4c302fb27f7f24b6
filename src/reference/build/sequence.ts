/** A list that grows without copying or changing, because rival readings share its beginning. `null` is the empty one. */
export interface Sequence<Item> {
  readonly earlier: Sequence<Item> | null;
  readonly last: Item;
}

export function append<Item>([earlier, last]: [Sequence<Item> | null, Item]): Sequence<Item> {
  return { earlier, last };
}

export function single<Item>([last]: [Item]): Sequence<Item> {
  return { earlier: null, last };
}

export function first<Part>([part]: [Part]): Part {
  return part;
}

export function itemsOf<Item>(sequence: Sequence<Item> | null): Item[] {
  const items: Item[] = [];
  for (let rest = sequence; rest; rest = rest.earlier) items.push(rest.last);
  return items.toReversed();
}
