import { taxPaymentLink } from '@kontor/contracts/payments';
import { FILING_LABELS, vatReturnApi, type VatReturn } from '@kontor/contracts/tax';
import { Money } from '@kontor/domain/money';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { ExplainedAmount } from '#ui/explanation';
import { useLinkPath } from '#ui/feature';
import { ExportMenu, Loaded, Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import { isFileable, LatestFiles, PeriodSummary } from '../filings/PeriodSummary.tsx';
import { PeriodTabs } from '../filings/PeriodTabs.tsx';
import { useFilingTexts } from '../filings/texts.ts';
import { VersionTable } from '../filings/VersionTable.tsx';
import { BoxTable } from './BoxTable.tsx';
import { CheckTable } from './CheckTable.tsx';
import { FileReturnButton } from './FileReturnButton.tsx';
import { useTexts } from './texts.ts';

export function ReturnScreen(): ReactNode {
  const { period = '' } = useParams();
  const vatReturn = useApi(vatReturnApi.get, { params: { period } });
  return <Loaded query={vatReturn}>{(loaded) => <ReturnPage vatReturn={loaded} />}</Loaded>;
}

function ReturnPage({ vatReturn }: { vatReturn: VatReturn }): ReactNode {
  const t = useTexts();
  const f = useFilingTexts();
  const format = useFormat();
  const { company, can } = useCompany();
  const { name, from, to, state, due, filings } = vatReturn;
  const amount = Money.of(vatReturn.amount);
  const result = t(amount.isNegative() ? 'refund' : 'payable');
  const nextStep = company.country === 'AT' ? f('uploadAT') : t('typeDE');
  const actions = (
    <>
      <ExportMenu report="vat-boxes" parameters={{ from, to }} />
      <LatestFiles detail={vatReturn} />
      {company.country === 'AT' && <PayButton vatReturn={vatReturn} />}
      {isFileable(vatReturn) && can('ledger:write') && <FileReturnButton vatReturn={vatReturn} />}
    </>
  );
  const explained = (
    <ExplainedAmount explanation={due}>{format.money(amount.abs())}</ExplainedAmount>
  );
  return (
    <Page
      title={`${format.word(FILING_LABELS['vat-return'])} ${name}`}
      hint={state === 'filed' && nextStep}
      actions={actions}
    >
      <PeriodSummary detail={vatReturn} amount={[result, explained]} />
      <PeriodTabs
        tabs={[
          [t('boxes'), <BoxTable key="boxes" vatReturn={vatReturn} result={result} />],
          [t('check'), <CheckTable key="check" vatReturn={vatReturn} />],
          [f('versions'), <VersionTable key="versions" filings={filings} />],
        ]}
      />
    </Page>
  );
}

function PayButton({ vatReturn: { period, filedAmount } }: { vatReturn: VatReturn }): ReactNode {
  const t = useTexts();
  const amount = filedAmount ?? '0';
  const path = useLinkPath()(taxPaymentLink([{ kind: 'U', period, amount }]));
  if (!path || !Money.of(amount).isPositive()) return null;
  return (
    <Button variant="default" component={Link} to={path}>
      {t('pay')}
    </Button>
  );
}
