import { test as base } from '@playwright/test';
import puppeteer, { type Page } from 'puppeteer-core';
import { findBrowser } from '../../scripts/browsers.js';
import { scratchFolder } from './compile.ts';
import { listen, serveSite } from './site.ts';

export const FIREFOX =
  process.env.FIREFOX ||
  findBrowser({
    commands: ['firefox-esr', 'firefox'],
    windows: ['Mozilla Firefox/firefox.exe'],
    mac: ['Firefox.app/Contents/MacOS/firefox'],
  });

/** Background connections are off. Any that is left goes to a proxy that passes nothing on. */
const loopbackOnly = (proxyPort: number) => ({
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.dns.forceResolve': '127.0.0.1',
  'network.trr.mode': 5,
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
});

interface Fixtures {
  preferences: Record<string, unknown>;
  downloads: string;
  firefox: Page;
}

/** Playwright drives only its own build of Firefox, so Puppeteer drives the installed one. */
export const test = base.extend<Fixtures>({
  preferences: [{}, { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
  downloads: ({}, use) => use(scratchFolder()),
  firefox: async ({ preferences, downloads }, use) => {
    const site = await serveSite();
    const proxy = await listen((request, response) => response.writeHead(403).end());
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: FIREFOX,
      defaultViewport: { width: 1440, height: 900 },
      extraPrefsFirefox: {
        ...loopbackOnly(Number(new URL(proxy.origin).port)),
        'browser.download.folderList': 2,
        'browser.download.dir': downloads,
        'browser.download.alwaysOpenPanel': false,
        ...preferences,
      },
    });
    try {
      const page = await browser.newPage();
      await page.goto(site.url);
      await use(page);
    } finally {
      await browser.close();
      site.close();
      proxy.close();
    }
  },
});
