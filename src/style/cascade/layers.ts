/** A cascade layer. Its own rules outrank those of its sublayers (CSS Cascade 5 §6.4.3). */
interface Layer {
  readonly sublayers: Map<string, Layer>;
  rank: number;
}

/** Given every mention of a layer in order, tells the rank of one, from 0 for the weakest. */
export function rankLayers(mentions: readonly (readonly string[])[]): (path: readonly string[]) => number {
  const root: Layer = { sublayers: new Map(), rank: 0 };
  const find = (path: readonly string[]): Layer =>
    path.reduce((outer, name) => {
      const layer = outer.sublayers.get(name) ?? { sublayers: new Map(), rank: 0 };
      outer.sublayers.set(name, layer);
      return layer;
    }, root);
  for (const path of mentions) find(path);
  const strongestFirst: Layer[] = [];
  const waiting = [root];
  for (let layer = waiting.pop(); layer; layer = waiting.pop()) {
    strongestFirst.push(layer);
    for (const sublayer of layer.sublayers.values()) waiting.push(sublayer);
  }
  for (const [rank, layer] of strongestFirst.reverse().entries()) layer.rank = rank;
  return (path) => find(path).rank;
}
