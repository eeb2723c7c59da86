import { found } from '#platform/errors';

export function yearIn({ year }: { year: string }): number {
  return Number(found(/^[12]\d{3}$/.exec(year))[0]);
}
