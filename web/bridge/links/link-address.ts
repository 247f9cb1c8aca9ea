/**
 * Undoes a mail gateway's escaping, once or repeated, of the "#" and "/" of a route. An escaped "#"
 * is looked for from the index `from` on. It uses nothing outside itself: 404.html holds its text.
 */
export function restoreAddress(address: string, from = 0): string {
  const [head, rest] = [address.slice(0, from), address.slice(from)];
  if (/#\/[a-z]*(\/|$)/.test(rest)) return address;
  const marker = /(#|%(25)*23)(?=\/|%(25)*2f)/i.exec(rest);
  if (!marker) return address;
  const route = rest.slice(marker.index + marker[0].length).replace(/%(25)*2f/gi, '/');
  return `${head}${rest.slice(0, marker.index)}#${route}`;
}
