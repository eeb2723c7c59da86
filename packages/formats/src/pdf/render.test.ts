import { expect, onTestFinished, test, vi } from 'vitest';
import { pdfPages } from '../testing/index.ts';
import { renderPdf } from './index.ts';

test('prints the characters of German bookkeeping', async () => {
  const text = 'Auflösung ÄÖÜ ß § 12 €';
  expect(await pdfPages(await renderPdf({ content: text }))).toEqual([text]);
});

test('reads no file but its fonts', async () => {
  const rendering = renderPdf({ content: { image: import.meta.filename } });
  await expect(rendering).rejects.toThrow(/denied/);
});

test('fetches no URL', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockResolvedValue(new Response());
  onTestFinished(() => fetch.mockRestore());

  const images = { logo: 'https://example.invalid/logo.png' };
  await expect(renderPdf({ content: { image: 'logo' }, images })).rejects.toThrow(/denied/);
  expect(fetch).not.toHaveBeenCalled();
});
