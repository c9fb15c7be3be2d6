type Store<K, V> = Pick<Map<K, V>, 'has' | 'get'> & { set(key: K, value: V): unknown };

/** Calls `compute` once for each key. */
export function memo<K, V>(compute: (key: K) => V, known: Store<K, V> = new Map()): (key: K) => V {
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** As `memo`, and a result is kept only for as long as its object lives. */
export const oncePer = <K extends object, V>(compute: (key: K) => V): ((key: K) => V) => memo(compute, new WeakMap());
