import { rebookingRuleApi } from '@kontor/contracts/ledger';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useTexts } from './texts.ts';

/** Shows only while the company has no rule. */
export function UsualRulesButton(): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const { data: rules } = useList(rebookingRuleApi.list);
  const adding = useAction(rebookingRuleApi.addUsual);
  if (rules?.length !== 0 || !can('master-data:write')) return null;
  return (
    <Button variant="light" loading={adding.isPending} onClick={() => adding.mutate({})}>
      {t('addUsual')}
    </Button>
  );
}
