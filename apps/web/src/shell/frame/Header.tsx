import { companyApi } from '@kontor/contracts/companies';
import { API_ROOT, ROLE_LABELS } from '@kontor/contracts/endpoint';
import { eachMonth, monthOf } from '@kontor/domain/calendar';
import {
  AppShell,
  Box,
  Button,
  Group,
  Kbd,
  Menu,
  NativeSelect,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { spotlight } from '@mantine/spotlight';
import { IconChevronDown, IconPlus, IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { chooseLanguage, useFormat, useLanguage } from '#ui/texts';
import { signOut } from '../entrance/visit.ts';
import { Brand } from './Brand.tsx';
import { KeyHelp } from './KeyHelp.tsx';
import { NAVIGATION_WIDTH } from './Navigation.tsx';
import { useTexts } from './texts.ts';

const chevron = <IconChevronDown size={14} />;

export function Header(): ReactNode {
  const t = useTexts();
  return (
    <AppShell.Header>
      <Group h="100%" px="sm" gap="xs" wrap="nowrap">
        <Box w={NAVIGATION_WIDTH - 10} flex="none">
          <Brand />
        </Box>
        <CompanyMenu />
        <PeriodSelect />
        <Button
          variant="default"
          ml="auto"
          fw={400}
          leftSection={<IconSearch size={14} />}
          rightSection={<Kbd size="xs">{t('findKey')}</Kbd>}
          onClick={spotlight.open}
        >
          {t('find')}
        </Button>
        <KeyHelp />
        <UserMenu />
      </Group>
    </AppShell.Header>
  );
}

function CompanyMenu(): ReactNode {
  const t = useTexts();
  const { company, user } = useCompany();
  const { data: companies = [] } = useList(companyApi.list);
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button variant="default" rightSection={chevron} title={t('company')}>
          {company.name}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="80vh" style={{ overflowY: 'auto' }}>
        {companies
          .toSorted((a, b) => a.name.localeCompare(b.name))
          .map(({ id, name }) => (
            <Menu.Item
              key={id}
              component={Link}
              to={`/companies/${id}`}
              fw={id === company.id ? 600 : 400}
            >
              {name}
            </Menu.Item>
          ))}
        {user.isAdministrator && (
          <Menu.Item component={Link} to="/companies/new" leftSection={<IconPlus size={14} />}>
            {t('newCompany')}
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}

function PeriodSelect(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { company, period, setPeriod } = useCompany();
  const years = company.fiscalYears.map(({ name, start, end }) => ({
    group: name,
    items: eachMonth(monthOf(start), monthOf(end)).map((value) => ({
      value,
      label: format.month(value),
    })),
  }));
  return (
    <NativeSelect
      aria-label={t('period')}
      data={years}
      value={period}
      onChange={(event) => setPeriod(event.currentTarget.value)}
    />
  );
}

function UserMenu(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const otherLanguage = useLanguage() === 'de' ? 'en' : 'de';
  const otherScheme = useComputedColorScheme() === 'dark' ? 'light' : 'dark';
  const { setColorScheme } = useMantineColorScheme();
  const { user, company, pathTo } = useCompany();
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={chevron}>
          {user.name}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{format.word(ROLE_LABELS[company.role])}</Menu.Label>
        <Menu.Item component={Link} to={pathTo('profile')}>
          {t('profile')}
        </Menu.Item>
        {user.isAdministrator && (
          <Menu.Item component={Link} to={pathTo('users')}>
            {t('users')}
          </Menu.Item>
        )}
        <Menu.Item component="a" href={`${API_ROOT}/docs`} target="_blank">
          {t('apiDocs')}
        </Menu.Item>
        <Menu.Item lang={otherLanguage} onClick={() => void chooseLanguage(otherLanguage)}>
          {t('otherLanguage')}
        </Menu.Item>
        <Menu.Item onClick={() => setColorScheme(otherScheme)}>{t(otherScheme)}</Menu.Item>
        <Menu.Item onClick={() => void signOut()}>{t('signOut')}</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
