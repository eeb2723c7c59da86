// Finds a Chromium: the one that KONTOR_BROWSER names, one on this machine, or the one npm brought.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export async function findBrowser(): Promise<LaunchOptions> {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = [
    ...NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))),
    ...ELSEWHERE,
    chromium.executablePath(),
  ];
  const executablePath =
    process.env.KONTOR_BROWSER ?? candidates.find((file) => fs.existsSync(file));
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return unpackBrowser();
  throw new Error('No Chromium found. Install Chrome or Chromium, or name one in KONTOR_BROWSER.');
}

/** It comes with the few libraries and fonts that a bare Linux lacks. */
async function unpackBrowser(): Promise<LaunchOptions> {
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  const archives = path.resolve(import.meta.dirname, '../node_modules/@sparticuz/chromium/bin');
  const folder = path.join(os.tmpdir(), `kontor-browser-${os.userInfo().uid}`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });

  // The package unpacks into the temporary folder, where another user's copy would be in the way.
  const usual = os.tmpdir();
  process.env.TMPDIR = folder;
  const executablePath = await packaged.executablePath();
  const libraries = path.join(await inflate(path.join(archives, 'al2023.tar.br')), 'lib');
  process.env.TMPDIR = usual;

  const fonts = fs.existsSync('/etc/fonts') ? {} : ownFonts(path.join(folder, 'fonts'));
  return {
    executablePath,
    env: { PATH: process.env.PATH, HOME: folder, LD_LIBRARY_PATH: libraries, ...fonts },
  };
}

function ownFonts(folder: string): { FONTCONFIG_FILE: string } {
  const file = path.join(folder, 'kontor.conf');
  fs.writeFileSync(
    file,
    `<fontconfig><dir>${folder}</dir><cachedir>${folder}</cachedir></fontconfig>`,
  );
  return { FONTCONFIG_FILE: file };
}
