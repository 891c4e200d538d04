/** The items with `search` in one of their names: first a whole name, then a start, then the rest. */
export function bestMatches<Item>(
  items: readonly Item[],
  search: string,
  namesOf: (item: Item) => string[],
): Item[] {
  const wanted = search.trim().toLowerCase();
  const scoreOf = (name: string): number => {
    if (name === wanted) return 3;
    return name.startsWith(wanted) ? 2 : Number(name.includes(wanted));
  };
  return items
    .map((item) => {
      const scores = namesOf(item).map((name) => scoreOf(name.toLowerCase()));
      return { item, score: Math.max(...scores) };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}
