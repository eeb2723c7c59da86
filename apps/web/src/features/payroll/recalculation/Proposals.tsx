import { recalculationApi } from '@kontor/contracts/payroll';
import { Alert, Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

const NAMES_SHOWN = 4;

export function Proposals(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { pathTo } = useCompany();
  const { data: proposals = [] } = useList(recalculationApi.proposals);
  const [from] = proposals.map((each) => each.from).sort();
  if (!from) return null;
  const names = proposals
    .slice(0, NAMES_SHOWN)
    .map(({ name }) => name)
    .join(', ');
  return (
    <Alert color="yellow" flex="none" role="status" py={6}>
      {t('proposed', { month: format.month(from), names })}{' '}
      {proposals.length > NAMES_SHOWN && t('others', { count: proposals.length - NAMES_SHOWN })}
      {' · '}
      <Anchor
        component={Link}
        inherit
        underline="always"
        to={pathTo(`payroll/recalculation?from=${from}`)}
      >
        {t('review')}
      </Anchor>
    </Alert>
  );
}
