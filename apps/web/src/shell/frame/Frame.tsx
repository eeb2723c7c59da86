import { companyApi, type Company } from '@kontor/contracts/companies';
import type { User } from '@kontor/contracts/platform';
import {
  findFiscalYear,
  firstDayOf,
  monthOf,
  nearestFiscalYear,
  type Month,
} from '@kontor/domain/calendar';
import { AppShell } from '@mantine/core';
import { useSessionStorage } from '@mantine/hooks';
import { useEffect, type ReactNode } from 'react';
import { Outlet, useOutletContext, useParams } from 'react-router';
import { Refusal, useApi } from '#ui/api';
import { today, WorkplaceContext, type Workplace } from '#ui/company';
import { LinkTargetsContext } from '#ui/feature';
import { Loaded } from '#ui/page';
import { LAST_COMPANY } from '../entrance/visit.ts';
import { LINK_TARGETS } from '../features.ts';
import { NoSuchScreen } from '../notices.tsx';
import { Finder } from './Finder.tsx';
import { Header } from './Header.tsx';
import { Navigation, NAVIGATION_WIDTH } from './Navigation.tsx';

export function Frame(): ReactNode {
  // Keyed, so that no screen ever shows one company's data under another's name.
  return <CompanyLoader key={useParams().companyId} />;
}

function CompanyLoader(): ReactNode {
  const company = useApi(companyApi.get, {}, { keepPrevious: true });
  if (company.error instanceof Refusal && company.error.problem.status === 404)
    return <NoSuchScreen />;
  return <Loaded query={company}>{(loaded) => <CompanyFrame company={loaded} />}</Loaded>;
}

function CompanyFrame({ company }: { company: Company }): ReactNode {
  const user = useOutletContext<User>();
  const [chosen, setPeriod] = useSessionStorage<Month>({
    key: `kontor.period.${company.id}`,
    defaultValue: monthOf(today()),
    getInitialValueInEffect: false,
  });
  useEffect(() => localStorage.setItem(LAST_COMPANY, company.id), [company.id]);

  const workplace: Workplace = {
    user,
    company,
    period: withinFiscalYears(company, chosen),
    setPeriod,
    can: (right) => company.rights.includes(right),
    pathTo: (screen) => `/companies/${company.id}/${screen}`,
  };
  return (
    <WorkplaceContext value={workplace}>
      <LinkTargetsContext value={LINK_TARGETS}>
        <AppShell
          header={{ height: 44 }}
          navbar={{ width: NAVIGATION_WIDTH, breakpoint: 0 }}
          padding="sm"
          transitionDuration={0}
        >
          <Header />
          <Navigation />
          <AppShell.Main h="100dvh" style={{ overflow: 'auto' }}>
            <Outlet />
          </AppShell.Main>
        </AppShell>
        <Finder />
      </LinkTargetsContext>
    </WorkplaceContext>
  );
}

function withinFiscalYears({ fiscalYears }: Company, month: Month): Month {
  const day = firstDayOf(month);
  if (findFiscalYear(fiscalYears, day)) return month;
  const { start, end } = nearestFiscalYear(fiscalYears, day);
  return monthOf(day < start ? start : end);
}
