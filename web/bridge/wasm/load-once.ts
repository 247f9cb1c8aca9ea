/** Callers of one key share one load. A load that failed is tried again by the next call. */
export async function loadOnce<Key, Value>(
  loads: Map<Key, Promise<Value>>,
  key: Key,
  load: () => Promise<Value>,
): Promise<Value> {
  const loading = loads.get(key) ?? load();
  loads.set(key, loading);
  try {
    return await loading;
  } catch (error) {
    loads.delete(key);
    throw error;
  }
}
