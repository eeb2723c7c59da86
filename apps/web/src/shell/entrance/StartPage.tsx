import { companyApi } from '@kontor/contracts/companies';
import type { User } from '@kontor/contracts/platform';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Navigate, useOutletContext } from 'react-router';
import { useList } from '#ui/api';
import { Loaded } from '#ui/page';
import { EntrancePage } from './EntrancePage.tsx';
import { useTexts } from './texts.ts';
import { LAST_COMPANY, signOut } from './visit.ts';

/** Leads to the company last worked in, or to making the first. */
export function StartPage(): ReactNode {
  const t = useTexts();
  const user = useOutletContext<User>();
  return (
    <Loaded query={useList(companyApi.list)}>
      {(companies) => {
        const last = companies.find(({ id }) => id === localStorage.getItem(LAST_COMPANY));
        const company = last ?? companies[0];
        if (company) return <Navigate to={`/companies/${company.id}`} replace />;
        if (user.isAdministrator) return <Navigate to="/companies/new" replace />;
        return (
          <EntrancePage title={t('noCompany')} hint={t('noCompanyHint')}>
            <Button variant="default" onClick={() => void signOut()}>
              {t('signOut')}
            </Button>
          </EntrancePage>
        );
      }}
    </Loaded>
  );
}
