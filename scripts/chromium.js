import { existsSync } from 'node:fs';
import { findBrowser, installFromDebian } from './browsers.js';
import { attempt } from './tasks.js';

const DISABLED_FEATURES = [
  // The address bar loads two pages of its own for each test, which costs more than many tests do.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  // This list takes the place of Playwright's, which has these.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
];

/** Keeps the browser to loopback, whatever a page asks for. */
export const BROWSER_FLAGS = [
  '--disable-background-networking',
  `--disable-features=${DISABLED_FEATURES.join()}`,
  '--disable-gpu',
  '--no-proxy-server',
  '--host-resolver-rules=MAP intranet.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Chrome and Edge are built on Chromium, and serve as well. */
export const CHROMIUM_PLACES = {
  commands: ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'microsoft-edge', 'msedge'],
  windows: ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
  mac: [
    'Chromium.app/Contents/MacOS/Chromium',
    'Google Chrome.app/Contents/MacOS/Google Chrome',
    'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ],
};

async function findChromium() {
  const { chromium } = await import('@playwright/test');
  const downloaded = chromium.executablePath();
  return findBrowser(CHROMIUM_PLACES) ?? (existsSync(downloaded) ? downloaded : undefined);
}

async function installChromium() {
  if (!installFromDebian('chromium fonts-dejavu-core')) {
    attempt('playwright install chromium', { quiet: true });
  }
  return findChromium();
}

/** The CHROMIUM setting, else one that is installed, else one that this installs. */
export async function ensureChromium() {
  const path = process.env.CHROMIUM || (await findChromium()) || (await installChromium());
  if (path) return path;
  console.error('Cannot install Chromium. Install Chrome or Edge, or set CHROMIUM to its path.');
  process.exit(1);
}
