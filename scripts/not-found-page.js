import { createHash } from 'node:crypto';
import { restoreAddress } from '../web/bridge/links/link-address.ts';

/**
 * Static hosts answer with 404.html where a mail gateway has made a link's "#" part of the path.
 * It is shown at any depth, so it can load nothing.
 */
export function notFoundPage() {
  const script = `
const restored = (${restoreAddress})(location.href);
if (restored !== location.href) location.replace(restored);
`;
  const hash = createHash('sha256').update(script).digest('base64');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${hash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Not found · Synthetica Playground</title>
<script>${script}</script>
<p>There is no page at this address. Check that it was copied whole.</p>
<p lang="ja">このアドレスにページはありません。最後までコピーできているか確認してください。</p>
</html>
`;
}
