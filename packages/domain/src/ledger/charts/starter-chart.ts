import type { Chart, StarterChart } from './chart.ts';
import { ekrChart } from './ekr.ts';
import { skrChart } from './skr.ts';

export function starterChart(chart: Chart): StarterChart {
  return chart === 'EKR' ? ekrChart() : skrChart(chart);
}
