import {
  ASSET_FIELD_LABELS as LABELS,
  assetApi,
  METHOD_LABELS,
  type ListedAsset,
} from '@kontor/contracts/assets';
import { Button, Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordList } from '#ui/master-data';
import { ExportMenu, Loaded, Page } from '#ui/page';
import type { Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export function AssetsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const [inactive, setInactive] = useState(false);
  const assets = useList(assetApi.list, inactive ? { query: { inactive: 'true' } } : undefined);

  const columns: Column<ListedAsset>[] = [
    { label: t('number'), width: 8, value: ({ number }) => number },
    { label: format.word(LABELS.name), width: 34, value: ({ name }) => name },
    {
      label: t('identifiers'),
      width: 13,
      value: (row) => [row.searchTerm, row.serialNumber].filter(Boolean).join(', '),
    },
    { label: format.word(LABELS.groupCode), width: 8, value: ({ groupCode }) => groupCode },
    { label: w('account'), width: 7, value: ({ account }) => account },
    {
      label: format.word(LABELS.acquired),
      type: 'date',
      width: 11,
      value: ({ acquired }) => acquired,
    },
    {
      label: format.word(LABELS.method),
      width: 20,
      value: ({ method, inService }) =>
        inService ? format.word(METHOD_LABELS[method]) : t('underConstruction'),
    },
    { label: t('years'), type: 'number', width: 5, value: ({ lifeYears }) => lifeYears },
    { label: format.word(LABELS.cost), type: 'money', width: 18, value: ({ cost }) => cost },
    { label: t('disposed'), type: 'date', width: 11, value: ({ disposed }) => disposed },
  ];
  const actions = (
    <>
      <Checkbox
        label={t('withInactive')}
        checked={inactive}
        onChange={(event) => setInactive(event.currentTarget.checked)}
      />
      {can('assets:write') && (
        <Button variant="default" component={Link} to={pathTo('imports?format=asset-table')}>
          {w('import')}
        </Button>
      )}
      <ExportMenu report="assets" />
      {can('assets:write') && (
        <>
          <Button variant="default" component={Link} to={pathTo('asset-sales/new')}>
            {t('sell')}
          </Button>
          <Button component={Link} to={pathTo('assets/new')}>
            {t('new')}
          </Button>
        </>
      )}
    </>
  );
  return (
    <Page title={t('title')} actions={actions}>
      <Loaded query={assets}>
        {(items) => (
          <RecordList
            label={t('title')}
            columns={columns}
            items={items}
            empty={t('empty')}
            onOpen={({ id }) => void navigate(pathTo(`assets/${id}`))}
          />
        )}
      </Loaded>
    </Page>
  );
}
