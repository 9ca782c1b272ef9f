export interface Placed<T> {
  x: number;
  y: number;
  item: T;
}

export interface Cluster<T> {
  x: number;
  y: number;
  items: T[];
}

/**
 * Gathers what would overlap. Every item is in one cluster, within `apart` of it, and clusters are at least that far
 * from one another. Readings play no part, so markers never move under a finger.
 */
export function clustersOf<T>(placed: readonly Placed<T>[], apart: number): Cluster<T>[] {
  const clusters: Cluster<T>[] = [];
  for (const { x, y, item } of placed) {
    const distance = (cluster: Cluster<T>) => Math.hypot(cluster.x - x, cluster.y - y);
    const [nearest] = clusters.filter((each) => distance(each) < apart).sort((a, b) => distance(a) - distance(b));
    if (nearest) nearest.items.push(item);
    else clusters.push({ x, y, items: [item] });
  }
  return clusters;
}
