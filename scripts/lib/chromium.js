import { chromium } from 'playwright-core';

/** Chromium renders these two for every window, even headless, at 0.6 s of CPU each time. */
const UNSEEN_FEATURES = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup';
/** The features that Playwright switches off. Only the last `--disable-features` counts, so ours repeats them. */
const PLAYWRIGHTS_FEATURES =
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,' +
  'LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning,' +
  'AvoidCorsURLLoaderRestartOnRedirect,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch';

/** @param {string[]} flags Starts the browser that scripts/lib/tools.sh found, or else Playwright's own. */
export function launchChromium(...flags) {
  const args = ['--disable-quic', `--disable-features=${PLAYWRIGHTS_FEATURES},${UNSEEN_FEATURES}`, ...flags];
  return chromium.launch({ executablePath: process.env.CHROMIUM || undefined, args });
}
