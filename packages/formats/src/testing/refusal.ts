import { KontorError } from '@kontor/domain/errors';

/** The worded error that `work` ends in, if any. Every other error is thrown on. */
export async function refusalOf(work: () => unknown): Promise<KontorError | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof KontorError) return error;
    throw error;
  }
}

/** `['3 amount cell-invalid']`: each error's path and code. */
export function located(errors: readonly KontorError[]): string[] {
  return errors.map(({ path, code }) => [...path, code].join(' '));
}
