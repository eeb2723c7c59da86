import { assetApi, type Asset } from '@kontor/contracts/assets';
import { Box, Button, Group, Tabs } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { showDone, useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { blanksAs, Form, useApiForm } from '#ui/form';
import { ConfirmButton, Loaded, Page } from '#ui/page';
import { useWords } from '#ui/texts';
import { PlanPreview } from '../plan/PlanPreview.tsx';
import { AssetFields } from './AssetFields.tsx';
import { AssetHistory, AssetPostings } from './AssetPast.tsx';
import { useTexts } from './texts.ts';
import { blankValues, bodyOf, valuesOf } from './values.ts';

export function NewAssetScreen(): ReactNode {
  return <AssetPage />;
}

export function AssetScreen(): ReactNode {
  const { assetId = '' } = useParams();
  const asset = useApi(assetApi.get, { params: { assetId } }, { keepPrevious: true });
  return <Loaded query={asset}>{(loaded) => <AssetPage key={loaded.id} asset={loaded} />}</Loaded>;
}

function AssetPage(props: { asset?: Asset }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const { company, can, pathTo } = useCompany();
  // The version that the user saw goes with the change, even if it is read again meanwhile.
  const [asset] = useState(props.asset);
  const params = asset && { assetId: asset.id };
  const title = asset ? `${asset.number} ${asset.name}` : t('new');
  const toList = (): void => void navigate(pathTo('assets'));

  const state = useApiForm({
    endpoint: asset ? assetApi.update : assetApi.create,
    params,
    initialValues: asset ? valuesOf(asset) : blankValues(company.country),
    toBody: (values) => ({ ...bodyOf(values), version: asset?.version }),
    onSaved() {
      showDone(w('saved'));
      toList();
    },
  });
  const removal = useAction(assetApi.remove, toList);

  const actions = (
    <>
      <Button variant="default" component={Link} to={pathTo('assets')}>
        {w('cancel')}
      </Button>
      {params && (
        <ConfirmButton
          variant="subtle"
          color="red"
          ml="auto"
          question={t('deleteQuestion', { title })}
          onConfirm={() => removal.mutate({ params })}
        >
          {w('delete')}
        </ConfirmButton>
      )}
    </>
  );

  return (
    <Page title={title} hint={!asset && t('newHint')}>
      <Group align="flex-start" gap="xl" wrap="nowrap">
        <Box w={490} flex="none" pb="md">
          <Form state={state} readOnly={!can('assets:write')} guarded actions={actions}>
            <AssetFields form={state.form} />
          </Form>
        </Box>
        <Tabs defaultValue="plan" keepMounted={false} flex={1} miw={0} pos="sticky" top={0}>
          <Tabs.List mb="sm">
            <Tabs.Tab value="plan">{t('plan')}</Tabs.Tab>
            {asset && <Tabs.Tab value="postings">{t('postings')}</Tabs.Tab>}
            {asset && <Tabs.Tab value="history">{w('history')}</Tabs.Tab>}
          </Tabs.List>
          <Tabs.Panel value="plan">
            <PlanPreview typed={blanksAs(undefined, bodyOf(state.form.values))} />
          </Tabs.Panel>
          <Tabs.Panel value="postings">{asset && <AssetPostings asset={asset} />}</Tabs.Panel>
          <Tabs.Panel value="history">{asset && <AssetHistory asset={asset} />}</Tabs.Panel>
        </Tabs>
      </Group>
    </Page>
  );
}
