// One run for several companies. Each is a job of its own, so one's refusal stops no other.

import {
  depreciationRunApi,
  type DepreciationOutcome,
  type RunRequest,
} from '@kontor/contracts/assets';
import { companyApi } from '@kontor/contracts/companies';
import { RIGHTS_OF_ROLE } from '@kontor/contracts/endpoint';
import { isMonth } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { Anchor, Button, Checkbox, Group, Table } from '@mantine/core';
import { useEffect, useImperativeHandle, useRef, useState, type ReactNode, type Ref } from 'react';
import { Link } from 'react-router';
import { useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useJob } from '#ui/jobs';
import { Loaded, Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import { RunChoice } from './RunChoice.tsx';
import { useTexts } from './texts.ts';

/** By company: what it has posted here, or would post. */
type Totals = Record<string, string>;

interface Starter {
  readonly start: () => void;
}

export function CompaniesScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { period } = useCompany();
  const [request, setRequest] = useState<RunRequest>({ kind: 'period', month: period });
  const companies = useList(companyApi.list);
  const [totals, setTotals] = useState<Totals>({});
  const starters = useRef(new Map<string, Starter | null>());
  return (
    <Page title={t('companiesTitle')} hint={t('companiesHint')}>
      <Group gap="sm" align="flex-end">
        <RunChoice request={request} onChange={(change) => setRequest({ ...request, ...change })} />
        <Button onClick={() => starters.current.forEach((starter) => starter?.start())}>
          {t('postTicked')}
        </Button>
      </Group>
      <Loaded query={companies}>
        {(all) => (
          <Table aria-label={t('companies')}>
            <Table.Thead>
              <Table.Tr>
                <Table.Th>{t('company')}</Table.Th>
                <Table.Th ta="right">{t('toPost')}</Table.Th>
                <Table.Th w="50%">{t('state')}</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {all
                .filter(({ role }) => RIGHTS_OF_ROLE[role].includes('assets:write'))
                .map(({ id, name }) => (
                  <CompanyRow
                    key={`${id} ${request.kind} ${request.month}`}
                    ref={(starter) => void starters.current.set(id, starter)}
                    companyId={id}
                    name={name}
                    request={request}
                    setTotals={setTotals}
                  />
                ))}
            </Table.Tbody>
            <Table.Tfoot>
              <Table.Tr>
                <Table.Th scope="row">{t('sum')}</Table.Th>
                <Table.Td ta="right" fw={600}>
                  {format.money(
                    Money.sum(Object.values(totals).map((one) => Money.of(one))).toString(),
                  )}
                </Table.Td>
                <Table.Td />
              </Table.Tr>
            </Table.Tfoot>
          </Table>
        )}
      </Loaded>
    </Page>
  );
}

function CompanyRow({
  ref,
  companyId,
  name,
  request,
  setTotals,
}: {
  ref: Ref<Starter>;
  companyId: string;
  name: string;
  request: RunRequest;
  setTotals: (change: (totals: Totals) => Totals) => void;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const params = { companyId };
  const [ticked, setTicked] = useState(false);
  const { data: preview, error } = useApi(
    depreciationRunApi.preview,
    { params, body: request },
    { enabled: ticked && isMonth(request.month) },
  );
  const job = useJob(depreciationRunApi.start, () => setTicked(false));
  useImperativeHandle(ref, () => ({
    start() {
      if (ticked && !job.running) job.start({ params, body: request });
    },
  }));
  const outcome: DepreciationOutcome | undefined = job.result;
  const refusal = job.error?.message ?? error?.message ?? preview?.obstacles[0]?.detail;
  const total = outcome?.total ?? (ticked ? preview?.total : undefined);
  useEffect(
    () => setTotals((totals) => ({ ...totals, [companyId]: total ?? '0' })),
    [companyId, total, setTotals],
  );
  return (
    <Table.Tr>
      <Table.Td>
        <Checkbox
          label={name}
          checked={ticked}
          onChange={(event) => setTicked(event.currentTarget.checked)}
        />
      </Table.Td>
      <Table.Td ta="right">{total && format.money(total)}</Table.Td>
      <Table.Td>
        {outcome?.runId ? (
          <Anchor
            component={Link}
            inherit
            to={`/companies/${companyId}/depreciation-runs/${outcome.runId}`}
          >
            {t('posted')}
          </Anchor>
        ) : job.running ? (
          t('posting')
        ) : outcome ? (
          t('nothingPosted')
        ) : (
          refusal
        )}
      </Table.Td>
    </Table.Tr>
  );
}
