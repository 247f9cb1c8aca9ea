// A classic script, so that it runs where the page's modules cannot. If the page has no hope of
// working, it shows the part of index.html that says why, and main.tsx then does not start.
(() => {
  function stop(id) {
    document.getElementById('boot').className = 'is-stopped';
    document.getElementById(id).hidden = false;
  }

  if (location.protocol === 'file:') {
    stop('boot-file');
  } else if (self.origin === 'null') {
    // A sandbox without allow-same-origin has no workers. It may block the link too, hence the box.
    const address = location.href.replace(/#(\/|%(25)*2f)embed(\/|%(25)*2f)/i, '#/p/');
    const box = document.querySelector('#boot-sandbox input');
    box.value = address;
    box.addEventListener('focus', () => box.select());
    document.querySelector('#boot-sandbox a').href = address;
    stop('boot-sandbox');
  }
})();
