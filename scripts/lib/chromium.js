import { chromium } from 'playwright-core';

/** @param {string[]} flags Starts the browser that scripts/lib/tools.sh found, or else Playwright's own. */
export function launchChromium(...flags) {
  return chromium.launch({ executablePath: process.env.CHROMIUM || undefined, args: ['--disable-quic', ...flags] });
}
