/**
 * As `replace`, with the replacement taken literally, but a pattern that does not match stops the build.
 * @param {string} text
 * @param {...[string | RegExp, string]} replacements
 */
export function replaced(text, ...replacements) {
  for (const [pattern, replacement] of replacements) {
    found(text, pattern);
    text = text.replace(pattern, () => replacement);
  }
  return text;
}

/**
 * As `match`, but a pattern that does not match stops the build.
 * @param {string} text
 * @param {string | RegExp} pattern
 * @returns {string[]}
 */
export function found(text, pattern) {
  const matches = typeof pattern === 'string' ? text.includes(pattern) && [pattern] : text.match(pattern);
  if (!matches) throw new Error(`The build expected ${pattern} in the text that begins “${text.slice(0, 60)}”.`);
  return matches;
}
