import {
  assetApi,
  assetMovementApi,
  assetSettingsApi,
  type Asset,
  type AssetSettingsView,
} from '@kontor/contracts/assets';
import { Box, Button, Checkbox, Group, Tabs } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useNavigate, useParams, useSearchParams } from 'react-router';
import { showDone, useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Form, useApiForm } from '#ui/form';
import { Loaded, Page } from '#ui/page';
import { useWords } from '#ui/texts';
import { MovementList } from '../movements/MovementList.tsx';
import { PlanPreview } from '../plan/PlanPreview.tsx';
import { AssetActions, AssetRelatives } from './AssetActions.tsx';
import { AssetFields } from './AssetFields.tsx';
import { AssetHistory, AssetPostings } from './AssetPast.tsx';
import { DeleteButton } from './DeleteButton.tsx';
import { useTexts } from './texts.ts';
import { bodyOf, valuesOf } from './values.ts';

export function AssetScreen(): ReactNode {
  const { assetId = '' } = useParams();
  const asset = useApi(assetApi.get, { params: { assetId } }, { keepPrevious: true });
  const settings = useApi(assetSettingsApi.get);
  // Kept here, so that stepping to the next asset stays on the tab.
  const [search] = useSearchParams();
  const [tab, setTab] = useState<string | null>(
    search.get('tab') === 'movements' ? 'movements' : 'plan',
  );
  // A disposal may deactivate the asset, and the form must then start from that version.
  return (
    <Loaded query={settings}>
      {(known) => (
        <Loaded query={asset}>
          {(loaded) => (
            <AssetPage
              key={`${loaded.id} ${loaded.active}`}
              asset={loaded}
              settings={known}
              tab={tab}
              onTab={setTab}
            />
          )}
        </Loaded>
      )}
    </Loaded>
  );
}

interface Props {
  asset: Asset;
  settings: AssetSettingsView;
  tab: string | null;
  onTab: (tab: string | null) => void;
}

function AssetPage(props: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  // The version that the user saw goes with the change, even if it is read again meanwhile.
  const [asset] = useState(props.asset);
  const [saved] = useState(() => valuesOf(asset));
  const params = { assetId: asset.id };
  const title = `${asset.number} ${asset.name}`;
  const toList = (): void => void navigate(pathTo('assets'));
  const { data: movements } = useList(assetMovementApi.ofAsset, { params });
  const { data: parts = [] } = useList(assetApi.list, {
    query: { mainId: asset.id, inactive: 'true' },
  });

  const state = useApiForm({
    endpoint: assetApi.update,
    params,
    initialValues: saved,
    toBody: (values) => ({ ...bodyOf(values), version: asset.version }),
    onSaved() {
      showDone(w('saved'));
      toList();
    },
  });
  const typed = bodyOf(state.form.values);
  const { tax, commercial } = bodyOf(saved);
  const isRevalued =
    JSON.stringify([typed.tax, typed.commercial]) !== JSON.stringify([tax, commercial]);
  const mayChange = can('assets:write') && (!asset.restricted || can('periods:write'));

  const actions = (
    <>
      <Button variant="default" component={Link} to={pathTo('assets')}>
        {w('cancel')}
      </Button>
      <DeleteButton asset={asset} onDone={toList} />
    </>
  );

  return (
    <Page
      title={title}
      hint={<AssetRelatives asset={asset} parts={parts} />}
      actions={
        <AssetActions
          asset={asset}
          hasParts={parts.length > 0}
          mayChange={mayChange}
          hasLeft={movements?.some(({ kind }) => kind === 'disposal')}
        />
      }
    >
      <Group align="flex-start" gap="xl" wrap="nowrap">
        <Box w={490} flex="none" pb="md">
          <Form state={state} readOnly={!mayChange} guarded actions={actions}>
            <AssetFields form={state.form} isNew={false} />
            {isRevalued && parts.length > 0 && (
              <Checkbox
                label={t('adjustParts')}
                {...state.form.getInputProps('adjustSubAssets', { type: 'checkbox' })}
              />
            )}
          </Form>
        </Box>
        <Tabs
          value={props.tab}
          onChange={props.onTab}
          keepMounted={false}
          flex={1}
          miw={0}
          pos="sticky"
          top={0}
        >
          <Tabs.List mb="sm">
            <Tabs.Tab value="plan">{t('plan')}</Tabs.Tab>
            <Tabs.Tab value="movements">{t('movements')}</Tabs.Tab>
            <Tabs.Tab value="postings">{t('postings')}</Tabs.Tab>
            <Tabs.Tab value="history">{w('history')}</Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value="plan">
            {movements && (
              <PlanPreview
                typed={{ ...typed, mainId: asset.mainId }}
                settings={props.settings}
                past={{ asset, movements, isRevalued }}
              />
            )}
          </Tabs.Panel>
          <Tabs.Panel value="movements">
            {movements && <MovementList movements={movements} mayChange={mayChange} />}
          </Tabs.Panel>
          <Tabs.Panel value="postings">
            <AssetPostings asset={asset} />
          </Tabs.Panel>
          <Tabs.Panel value="history">
            <AssetHistory asset={asset} />
          </Tabs.Panel>
        </Tabs>
      </Group>
    </Page>
  );
}
