import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt } from './tasks.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** Keeps the browser to loopback, whatever a page asks for. */
export const BROWSER_FLAGS = [
  '--disable-background-networking',
  '--disable-gpu',
  '--no-proxy-server',
  '--host-resolver-rules=MAP intranet.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

async function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const { chromium } = await import('@playwright/test');
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** The CHROMIUM setting, else one that is installed, else one that this installs. */
export async function ensureChromium() {
  const found = process.env.CHROMIUM || (await findChromium());
  if (found) return found;

  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const installers = [
    ...(canUseApt ? ['apt-get update && apt-get install -y chromium fonts-dejavu-core'] : []),
    'playwright install chromium',
  ];
  for (const installer of installers) {
    const options = { env: { DEBIAN_FRONTEND: 'noninteractive' }, quiet: true };
    const installed = attempt(installer, options) && (await findChromium());
    if (installed) return installed;
  }
  console.error('Cannot install Chromium. Install it yourself, and set CHROMIUM to its path.');
  process.exit(1);
}
