import { ASSET_FIELD_LABELS, type AssetGroup, type AssetSettings } from '@kontor/contracts/assets';
import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';
import { takesLife, type AssetValues } from './values.ts';

interface Props {
  values: AssetValues;
  group: AssetGroup | undefined;
  settings: AssetSettings;
}

/** Warns of what departs from the group's and the company's defaults. Saving stays possible. */
export function Departures({ values, group, settings }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { tax, account, expenseAccount } = values;
  const lifeOf = (years: string | null): number | null =>
    years && takesLife(tax.method) ? Number(years) : null;
  const pairs = [
    ['account', account, group?.account],
    ['expenseAccount', expenseAccount, group?.expenseAccount],
    ['method', tax.method, group?.method],
    ['lifeYears', lifeOf(tax.lifeYears), group && lifeOf(group.lifeYears)],
    ['firstYearRule', tax.firstYearRule, group?.firstYearRule ?? settings.firstYearRule],
    ['disposalRule', tax.disposalRule, group?.disposalRule ?? settings.disposalRule],
  ] as const;
  const fields = pairs
    .filter(([, own, usual]) => own && usual && own !== usual)
    .map(([field]) => format.word(ASSET_FIELD_LABELS[field]));
  if (fields.length === 0) return null;
  return (
    <Alert color="yellow" role="note" py="xs">
      {t('departs', { fields: fields.join(', ') })}
    </Alert>
  );
}
