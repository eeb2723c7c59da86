// A new asset: blank, as a copy (`?copy=`), as a sub-asset (`?main=`) or from its voucher (`?voucher=`).

import {
  assetApi,
  assetSettingsApi,
  GROUP_FIELDS,
  type Asset,
  type AssetSettingsView,
} from '@kontor/contracts/assets';
import { Alert, Box, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { showDone, useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { Form, useApiForm, withBlanks } from '#ui/form';
import { Loaded, Page } from '#ui/page';
import { useWords } from '#ui/texts';
import { PlanPreview } from '../plan/PlanPreview.tsx';
import { AssetFields } from './AssetFields.tsx';
import { useTexts } from './texts.ts';
import { assignmentValuesOf, blankValues, bodyOf, copyOf, type AssetValues } from './values.ts';

export function NewAssetScreen(): ReactNode {
  const [search] = useSearchParams();
  const assetId = search.get('copy') ?? search.get('main') ?? '';
  const voucherId = search.get('voucher') ?? '';
  const settings = useApi(assetSettingsApi.get);
  const source = useApi(assetApi.get, { params: { assetId } }, { enabled: assetId !== '' });
  const query = { voucherId, position: Number(search.get('position')) };
  const proposal = useApi(assetApi.propose, { query }, { enabled: voucherId !== '' });

  return (
    <Loaded query={settings}>
      {(loaded) => {
        const blank = blankValues(loaded);
        if (voucherId) {
          return (
            <Loaded query={proposal}>
              {(proposed) => (
                <NewAssetPage
                  settings={loaded}
                  voucherId={voucherId}
                  values={{
                    ...blank,
                    ...withBlanks(proposed),
                    assignments: assignmentValuesOf(proposed.assignments),
                  }}
                />
              )}
            </Loaded>
          );
        }
        if (!assetId) return <NewAssetPage settings={loaded} values={blank} />;
        return (
          <Loaded query={source}>
            {(asset) =>
              search.has('copy') ? (
                <NewAssetPage settings={loaded} values={copyOf(asset)} />
              ) : (
                <NewAssetPage settings={loaded} main={asset} values={partOf(asset, blank)} />
              )
            }
          </Loaded>
        );
      }}
    </Loaded>
  );
}

function partOf(main: Asset, blank: AssetValues): AssetValues {
  const values = copyOf(main);
  const shared = [...GROUP_FIELDS, 'groupCode', 'assignments'].map((field) => [
    field,
    values[field],
  ]);
  return { ...blank, ...Object.fromEntries(shared) };
}

interface Props {
  settings: AssetSettingsView;
  values: AssetValues;
  main?: Asset;
  voucherId?: string;
}

function NewAssetPage({ settings, values, main, voucherId }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const { data: entered = [] } = useList(
    assetApi.list,
    { query: { voucherId } },
    { enabled: voucherId !== undefined },
  );
  const state = useApiForm({
    endpoint: assetApi.create,
    initialValues: values,
    toBody(typed) {
      const body = bodyOf(typed);
      if (!main) return body;
      return {
        ...body,
        mainId: main.id,
        tax: undefined,
        commercial: undefined,
        ...(!typed.underConstruction && { inService: typed.inService }),
      };
    },
    onSaved({ id }) {
      showDone(w('saved'));
      void navigate(pathTo(main ? `assets/${id}` : 'assets'));
    },
  });
  const cancel = (
    <Button variant="default" component={Link} to={pathTo('assets')}>
      {w('cancel')}
    </Button>
  );
  return (
    <Page
      title={main ? t('newPart', { title: `${main.number} ${main.name}` }) : t('new')}
      hint={t(voucherId ? 'voucherHint' : 'newHint')}
    >
      {voucherId &&
        entered.map(({ id, number, name }) => (
          <Alert key={id} flex="none">
            {t('enteredAlready')}{' '}
            <RecordLink to={{ target: 'asset', key: id }}>{`${number} ${name}`}</RecordLink>
          </Alert>
        ))}
      <Group align="flex-start" gap="xl" wrap="nowrap">
        <Box w={490} flex="none" pb="md">
          <Form state={state} guarded actions={cancel}>
            <AssetFields form={state.form} isNew follows={main !== undefined} />
          </Form>
        </Box>
        <Box flex={1} miw={0} pos="sticky" top={0}>
          {main ? (
            <Text c="dimmed">{t('partHint')}</Text>
          ) : (
            <PlanPreview typed={bodyOf(state.form.values)} settings={settings} />
          )}
        </Box>
      </Group>
    </Page>
  );
}
