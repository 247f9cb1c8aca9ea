// A classic script in ES5, so that it runs where the page's modules cannot. If the page has no hope
// of working, it shows the part of index.html that says why, and main.tsx then does not start.
(function () {
  // A module whose only content is the type of a function that returns a SIMD vector.
  var SIMD_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b];

  // Each comment names the last browser to gain that feature: together they are the minimum.
  function isSupported() {
    try {
      return (
        WebAssembly.validate(new Uint8Array(SIMD_MODULE)) && // Safari 16.4
        new RegExp('(?<=a)b').test('ab') && // Safari 16.4
        typeof [].toSorted === 'function' && // Chrome 110
        CSS.supports('color', 'color-mix(in srgb, red, blue)') && // Chrome 111
        CSS.supports('selector(:has(a))') && // Firefox 121
        (!('serviceWorker' in navigator) || Boolean(navigator.locks))
      );
    } catch (_missing) {
      return false;
    }
  }

  function stop(id) {
    document.getElementById('boot').className = 'is-stopped';
    document.getElementById(id).removeAttribute('hidden');
  }

  // A sandbox without allow-same-origin has no workers. It may block the link too, hence the box.
  function offerLinkOut() {
    var address = location.href.replace(/#(\/|%(25)*2f)embed(\/|%(25)*2f)/i, '#/p/');
    var box = document.querySelector('#boot-sandbox input');
    box.value = address;
    box.addEventListener('focus', function () {
      box.select();
    });
    document.querySelector('#boot-sandbox a').href = address;
    stop('boot-sandbox');
  }

  if (location.protocol === 'file:') stop('boot-file');
  else if (self.origin === 'null') offerLinkOut();
  else if (!isSupported()) stop('boot-unsupported');
})();
