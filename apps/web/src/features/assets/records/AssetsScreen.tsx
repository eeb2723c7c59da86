import {
  ASSET_FIELD_LABELS as LABELS,
  assetApi,
  METHOD_LABELS,
  type Asset,
} from '@kontor/contracts/assets';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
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
  const assets = useList(assetApi.list);

  const columns: Column<Asset>[] = [
    { label: t('number'), width: 10, value: ({ number }) => number },
    { label: format.word(LABELS.name), width: 36, value: ({ name }) => name },
    { label: w('account'), width: 8, value: ({ account }) => account },
    {
      label: format.word(LABELS.acquired),
      type: 'date',
      width: 13,
      value: ({ acquired }) => acquired,
    },
    {
      label: format.word(LABELS.method),
      width: 22,
      value: ({ tax, inService }) =>
        inService ? format.word(METHOD_LABELS[tax.method]) : t('underConstruction'),
    },
    { label: t('years'), type: 'number', value: ({ tax }) => tax.lifeYears },
    { label: format.word(LABELS.cost), type: 'money', width: 19, value: ({ cost }) => cost },
  ];
  const actions = (
    <>
      <ExportMenu report="assets" />
      {can('assets:write') && (
        <Button component={Link} to={pathTo('assets/new')}>
          {t('new')}
        </Button>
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
