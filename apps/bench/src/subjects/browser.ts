import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../../../web/e2e/browser.ts';
import type { Bench, Benchmark } from '../harness/bench.ts';
import { datevBatch } from '../harness/invented.ts';
import { yearOfBookings } from './ledger/books.ts';

const ROWS = 100_000;
const FRAMES = 300;
const PIXELS_A_FRAME = 84;

export const browser: Benchmark = async (bench) => {
  const company = await bench.newCompany({ country: 'DE', chart: 'SKR03' });
  await company.run('/imports?createAccounts=true', datevBatch(yearOfBookings(ROWS / 3 + 1)));

  const chrome = await chromium.launch(await findBrowser());
  try {
    const page = await chrome.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(bench.server.url, { waitUntil: 'networkidle' });
    await noteTransfer(bench, page, 'First screen (target 300 kB)');

    const [name = '', value = ''] = company.address.cookie?.split('=') ?? [];
    await page.context().addCookies([{ name, value, url: bench.server.url }]);
    const screens = `${bench.server.url}${company.address.prefix}`;
    await page.goto(`${screens}/entry`, { waitUntil: 'networkidle' });
    await noteTransfer(bench, page, 'Voucher entry adds');

    await page.goto(`${screens}/reports/journal?from=2026-01&to=2026-12`);
    const table = page.getByRole('table');
    await bench.time(`Scroll until ${ROWS} rows are loaded`, () => table.evaluate(load, ROWS));
    const frames = await table.evaluate(scroll, { frames: FRAMES, pixels: PIXELS_A_FRAME });
    bench.report('A frame while they scroll (17 ms at 60 Hz)', frames);
  } finally {
    await chrome.close();
  }
};

/** Scripts and styles as they came over the wire, without what the browser had already. */
async function noteTransfer(bench: Bench, page: Page, label: string): Promise<void> {
  const files = await page.evaluate(() =>
    performance.getEntriesByType('resource').map((entry) => entry.toJSON()),
  );
  const kilobytes = (ending: RegExp): number => {
    const chosen = files.filter(({ name }) => ending.test(name));
    return Math.round(chosen.reduce((sum, { transferSize }) => sum + transferSize, 0) / 1000);
  };
  bench.note(label, `${kilobytes(/\.(js|css)$/)} kB, and ${kilobytes(/\.woff2$/)} kB of font`);
}

// These two run in the page.

async function load(table: Element, rows: number): Promise<void> {
  while (Number(table.ariaRowCount) < rows) {
    table.parentElement?.scrollTo(0, table.scrollHeight);
    await new Promise(requestAnimationFrame);
  }
}

async function scroll(table: Element, by: { frames: number; pixels: number }): Promise<number[]> {
  table.parentElement?.scrollTo(0, table.scrollHeight / 2);
  const times: number[] = [];
  let last = await new Promise(requestAnimationFrame);
  while (times.length < by.frames) {
    table.parentElement?.scrollBy(0, by.pixels);
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}
