import { expect, test } from 'vitest';
import { findDrift } from './drift.ts';

test('the migrations build exactly the Prisma schema', async () => {
  expect(await findDrift()).toBe('');
});
