import { chromium } from 'playwright-core';

/** The browser that scripts/lib/tools.sh found, or else Playwright's own. */
export function launchChromium() {
  return chromium.launch({ executablePath: process.env.CHROMIUM || undefined, args: ['--disable-quic'] });
}
