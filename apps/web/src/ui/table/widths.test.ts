import { expect, test } from 'vitest';
import { fitWidths } from './widths.ts';

const tracks = (...pairs: [number, number][]) => pairs.map(([width, need]) => ({ width, need }));

test('a table that fits stays as declared', () => {
  expect(fitWidths(tracks([100, 100], [200, 50]), 0)).toBeUndefined();
});

test('columns lend in proportion to their spare room, and only what is lacking', () => {
  expect(fitWidths(tracks([100, 130], [104, 60], [104, 80]), 0)).toEqual([130, 84, 94]);
});

test('a small lack is met before a large one', () => {
  expect(fitWidths(tracks([100, 400], [50, 60], [104, 60]), 0)).toEqual([130, 60, 64]);
});

test('nothing moves where no column has room to spare', () => {
  expect(fitWidths(tracks([100, 400], [50, 48]), 0)).toEqual([100, 50]);
});

test('spare room first keeps the table within its frame', () => {
  expect(fitWidths(tracks([100, 150], [104, 60]), 10)).toEqual([130, 64]);
});

test('a table that scrolls anyway gives each column its need, within a limit', () => {
  expect(fitWidths(tracks([100, 150], [100, 40], [100, 900]), 80)).toEqual([151, 41, 260]);
});
