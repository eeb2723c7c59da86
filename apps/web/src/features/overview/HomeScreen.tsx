import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { Page } from '#ui/page';

export function HomeScreen(): ReactNode {
  return <Page title={useCompany().company.name}>{null}</Page>;
}
