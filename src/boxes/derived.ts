/** Remembers what `derive` makes of each style or box. Later stages cache by identity, so equal inputs must share it. */
export function derived<From extends object, To extends object>(derive: (from: From) => To): (from: From) => To {
  const known = new WeakMap<From, To>();
  return (from) => {
    const to = known.get(from) ?? derive(from);
    known.set(from, to);
    return to;
  };
}
