import { Client } from './client.ts';
import type { Server } from './server.ts';

export type Benchmark = (bench: Bench) => Promise<void>;

interface Timing {
  /** In milliseconds. With twenty runs or more it is meant for the 95th percentile. */
  readonly target?: number | undefined;
  readonly runs?: number;
  /** Runs before those that count. */
  readonly warmUp?: number;
}

const RUNS_FOR_PERCENTILE = 20;

export class Bench {
  readonly server: Server;
  readonly admin: Client;
  private readonly scale: number;

  private constructor(server: Server, admin: Client, scale: number) {
    this.server = server;
    this.admin = admin;
    this.scale = scale;
  }

  static async on(server: Server, scale: number): Promise<Bench> {
    return new Bench(server, await Client.setUp(server.url), scale);
  }

  /** The usual size at the chosen scale. */
  size(usual: number): number {
    return Math.max(1, Math.round(usual * this.scale));
  }

  newCompany(fields?: object): Promise<Client> {
    return this.admin.newCompany(fields);
  }

  /** Prints the time that `work` takes, and answers with its median in milliseconds. */
  async time(
    label: string,
    work: (run: number) => Promise<unknown>,
    { target, runs = 1, warmUp = 0 }: Timing = {},
  ): Promise<number> {
    for (let run = 0; run < warmUp; run++) await work(runs + run);
    this.server.peakMemory();
    const times: number[] = [];
    for (let run = 0; run < runs; run++) {
      const start = performance.now();
      await work(run);
      times.push(performance.now() - start);
    }
    return this.report(label, times, target);
  }

  report(label: string, times: readonly number[], target?: number): number {
    const sorted = times.toSorted((a, b) => a - b);
    const quantile = (share: number): number => sorted[Math.ceil(sorted.length * share) - 1] ?? NaN;
    const p95 = times.length >= RUNS_FOR_PERCENTILE ? quantile(0.95) : undefined;
    const median = quantile(0.5);
    const memory = this.server.peakMemory();
    const verdict =
      target && `${(p95 ?? median) <= target ? 'within' : 'MISSES'} ${duration(target)}`;
    const cells = [duration(median), p95 && `p95 ${duration(p95)}`, memory && `${memory} MB`];
    this.note(label, [...cells, verdict].filter(Boolean).join(', '));
    return median;
  }

  note(label: string, text: string): void {
    console.log(`  ${label.padEnd(58)} ${text}`);
  }
}

function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}
