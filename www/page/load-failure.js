// Says why a page's module did not load, and what to use. The build writes this into each page as a classic script,
// since it must run where modules cannot.

addEventListener(
  'error',
  ({ target }) => {
    if (!(target instanceof HTMLScriptElement) || !target.hasAttribute('data-main')) return;
    const { protocol, pathname, search, hash } = location;
    // A host that drops a folder's slash sends every relative address to the folder above.
    if (document.body.matches('.demo') && protocol !== 'file:' && /\/[^./]+$/.test(pathname))
      return location.replace(`${pathname}/${search}${hash}`);
    const why =
      protocol === 'file:'
        ? 'The demo cannot start here: browsers do not run its modules from disk.'
        : origin === 'null'
          ? 'The demo cannot start here: in a sandbox, its host must send Access-Control-Allow-Origin.'
          : `The demo cannot start: ${target.src} did not load. Reloading may help.`;
    const link = Object.assign(document.createElement('a'), {
      href: `offline.html${hash}`,
      textContent: 'offline.html',
    });
    const message = Object.assign(document.createElement('p'), { className: 'unloaded' });
    message.setAttribute('role', 'alert');
    message.append(why, ' Open ', link, ', which is all of it in one file.');
    document.querySelector('proto-mdp, proto-figure')?.replaceWith(message);
  },
  true,
);
