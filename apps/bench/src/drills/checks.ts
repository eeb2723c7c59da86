import assert from 'node:assert/strict';
import type { Client } from '../harness/client.ts';

export async function expectVerified(company: Client): Promise<number> {
  const { problems, warnings, head } = await company.run('/verification');
  assert.deepEqual([...problems, ...warnings], []);
  return head?.journalNumber ?? 0;
}

/** Each acknowledged thing is there once, and nothing else is. */
export function expectExactly(
  what: string,
  found: readonly string[],
  acknowledged: readonly string[],
): void {
  assert.deepEqual(
    found.toSorted(),
    acknowledged.toSorted(),
    `${what} differ from what was acknowledged`,
  );
  console.log(`  ${what}: ${found.length}, each once`);
}
