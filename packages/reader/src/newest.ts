/** The last `amount` items, oldest first, holding no more than those. */
export async function newest<Item>(batches: AsyncIterable<Item[]>, amount: number): Promise<Item[]> {
  let kept: Item[] = [];
  for await (const batch of batches) {
    for (const item of batch) kept.push(item);
    if (kept.length > 2 * amount) kept = kept.slice(kept.length - amount);
  }
  return kept.slice(Math.max(0, kept.length - amount));
}
