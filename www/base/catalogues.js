// Finds the catalogues and the number marks for a language.

/** @import { LanguageSource } from '../../build/shapes.js' */
import { download } from '../engine/download.js';
import { builtIns, fetchPart } from '../engine/load.js';
import { catalogueFaults, whenStarted } from '../engine/wasm.js';

/** By language, or by language and script. @type {Record<string, () => Promise<{ default: string }>>} */
const TRANSLATIONS = {
  es: () => import('../words/es.ftl'),
  'zh-Hans': () => import('../words/zh-Hans.ftl'),
};

/**
 * @param {string} lang A `lang` attribute.
 * @param {string} own The address of an author's catalogue, or nothing. It is taken to be in that language.
 * @param {(error: unknown) => void} fail Is told of a catalogue that is missing or faulty. All else is still used.
 * @returns {Promise<LanguageSource>}
 */
export async function loadLanguage(lang, own, fail) {
  const locale = localeOf(lang);
  const { language, script } = locale?.maximize() ?? {};
  const translation = TRANSLATIONS[`${language}-${script}`] ?? TRANSLATIONS[language ?? ''];
  const texts = [
    own ? readOwn(own, fail) : undefined,
    translation && fetchPart(translation()).then((file) => file.default),
  ];
  const catalogues = (await Promise.all(texts.map((text) => text?.catch((error) => void fail(error))))).filter(
    (text) => text !== undefined,
  );
  if (!locale || !catalogues.length) return { tag: 'en', catalogues };
  return { tag: locale.baseName, catalogues, marks: marksOf(locale) };
}

/** @param {string} lang English and tags that are not valid have none. */
function localeOf(lang) {
  try {
    return /^(en\b|$)/i.test(lang) ? undefined : new Intl.Locale(lang.trim().replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

/** @type {(address: string, fail: (error: unknown) => void) => Promise<string>} */
async function readOwn(address, fail) {
  const { bytes } = await download(new URL(address, document.baseURI), async (size) => {
    await whenStarted('first');
    const most = builtIns().catalogueBytes;
    if (size > most) throw new Error(`a catalogue may have at most ${most / 1000} kB`);
  });
  const text = new TextDecoder().decode(bytes);
  // Playback does not wait for the check.
  check(text, address.startsWith('data:') ? 'the catalogue' : address).catch(fail);
  return text;
}

/** @type {(text: string, name: string) => Promise<void>} Rejects if a catalogue has faults. */
async function check(text, name) {
  await whenStarted('player');
  const [fault, ...others] = catalogueFaults(text);
  if (!fault) return;
  const lines = others.slice(0, 9).map(({ line }) => line);
  throw new Error(
    `${name}, line ${fault.line}: ${fault.reason}.${lines.length ? ` Other faulty lines: ${lines.join(', ')}.` : ''}`,
  );
}

/** @param {Intl.Locale} locale */
function marksOf(locale) {
  /** @type {(value: number, type: string, options?: Intl.NumberFormatOptions) => string | undefined} */
  const mark = (value, type, options) =>
    new Intl.NumberFormat([locale.baseName, 'en'], { numberingSystem: 'latn', ...options })
      .formatToParts(value)
      .find((part) => part.type === type)?.value[0];
  return {
    decimal: mark(0.5, 'decimal') ?? '.',
    thousands: mark(1e6, 'group') ?? ',',
    groupsFourDigits: mark(1000, 'group') !== undefined,
    percentGap: mark(1, 'literal', { style: 'percent' }) ?? null,
  };
}
