export const append = <Key, Item>(groups: Map<Key, Array<Item>>, key: Key, item: Item): void => {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}

/** Keeps the order in which the keys first appear. */
export const groupBy = <Item, Key>(items: ReadonlyArray<Item>, keyOf: (item: Item) => Key): Map<Key, Array<Item>> => {
  const groups = new Map<Key, Array<Item>>()
  for (const item of items) append(groups, keyOf(item), item)
  return groups
}
