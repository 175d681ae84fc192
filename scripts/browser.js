import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { playwrightCli, run, runNode } from './run.js';

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

function usualPlaces() {
  if (process.platform === 'darwin') {
    return ['Chromium', 'Google Chrome', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    );
  }
  if (process.platform !== 'win32') return [];
  const { LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': legacy } = process.env;
  const bases = [LOCALAPPDATA, PROGRAMFILES, legacy].filter(Boolean);
  return ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((name) =>
    bases.map((base) => join(base, name)),
  );
}

/** The Chromium or Chrome that the end-to-end tests drive, or undefined. */
export function findBrowser() {
  if (process.env.SCRIPTORIUM_CHROMIUM) return process.env.SCRIPTORIUM_CHROMIUM;
  return [
    // Not `chromium-browser`: Ubuntu's is a script that only asks for a snap to be installed.
    ...onPath(['chromium', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']),
    ...usualPlaces(),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** Installs a browser where there is none. Gives `{ ok: true }` or `{ ok: false, reason }`. */
export function ensureBrowser() {
  const root = process.getuid?.() === 0;
  const apt = root && onPath(['apt-get']).some((path) => existsSync(path));
  if (findBrowser() === undefined && apt) {
    console.log('Installing Chromium with apt, for the end-to-end tests.');
    const env = { DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update', '-qq'], env);
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'], env);
  }
  if (findBrowser() === undefined) {
    console.log("Installing Playwright's Chromium, for the end-to-end tests.");
    runNode([playwrightCli, 'install', '--no-shell', ...(apt ? ['--with-deps'] : []), 'chromium']);
  }
  const path = findBrowser();
  if (path !== undefined && existsSync(path)) return { ok: true };
  const cause =
    path === undefined ? 'no browser was found, and none could be installed' : `${path} does not exist`;
  return {
    ok: false,
    reason: `${cause}. Install Chrome or Chromium, or set SCRIPTORIUM_CHROMIUM to its path`,
  };
}
