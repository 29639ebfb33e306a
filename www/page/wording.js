/** The query's fields that choose an element's words. */
export const WORDING = ['lang', 'terms', 'words'];

/** Gives an element the words that this page's query asks for. @param {Element} element */
export function passWording(element) {
  const query = new URLSearchParams(location.search);
  // Anyone can write a link, so it must not put another site's text on this one.
  if (!isOnThisSite(query.get('words') ?? '')) query.delete('words');
  for (const name of WORDING) if (query.has(name)) element.setAttribute(name, query.get(name) ?? '');
}

/** @param {string} address */
function isOnThisSite(address) {
  const { href } = Object.assign(document.createElement('a'), { href: address });
  return href.startsWith(`${location.origin}/`);
}
