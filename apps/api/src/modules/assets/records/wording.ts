// An asset's lists in words, for the change log and the asset card.

import { asset, type Asset } from '@kontor/contracts/assets';
import { formatDate } from '@kontor/domain/calendar';
import { formatNumber } from '@kontor/domain/money';
import type { Language } from '@kontor/domain/wording';

export function wordAssignment(
  { branch, location, costObject, shares }: Asset['assignments'][number],
  language: Language,
): string {
  const centres = shares.map(
    ({ costCentre, percent }) => `${costCentre} (${formatNumber(percent, language)} %)`,
  );
  return [branch, location, ...centres, costObject].filter(Boolean).join(', ');
}

export function wordAssignments(logged: unknown, language: Language): string {
  const { data = [] } = asset.shape.assignments.safeParse(logged);
  return data
    .map((one) => `${formatDate(one.validFrom, language)}: ${wordAssignment(one, language)}`)
    .join('; ');
}

export function wordCustomFields(logged: unknown): string {
  const { data = [] } = asset.shape.customFields.safeParse(logged);
  return data.map(({ name, value }) => `${name}: ${value}`).join('; ');
}
