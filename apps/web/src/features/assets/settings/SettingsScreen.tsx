import { assetApi, assetSettingsApi, type AssetSettingsView } from '@kontor/contracts/assets';
import { Box, Button, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { showDone, useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow, Form, MoreFields, useApiForm, withBlanks } from '#ui/form';
import { ConfirmButton, Facts, Loaded, Page } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import { Field, FieldRows } from '../fields/Field.tsx';
import { useTexts } from './texts.ts';

export function SettingsScreen(): ReactNode {
  const t = useTexts();
  const { can, pathTo } = useCompany();
  const settings = useApi(assetSettingsApi.get);
  const recalculation = useAction(assetApi.recalculate, () => showDone(t('recalculated')));
  const removal = useAction(assetApi.removeAll, () => showDone(t('removed')));
  const actions = (
    <>
      {can('company:write') && (
        <ConfirmButton
          variant="subtle"
          color="red"
          question={t('removeQuestion')}
          onConfirm={() => removal.mutate({})}
        >
          {t('removeAll')}
        </ConfirmButton>
      )}
      <Button variant="default" component={Link} to={pathTo('asset-law')}>
        {t('law')}
      </Button>
      {can('assets:write') && (
        <Button
          variant="default"
          loading={recalculation.isPending}
          onClick={() => recalculation.mutate({})}
        >
          {t('recalculate')}
        </Button>
      )}
    </>
  );
  return (
    <Page title={t('title')} hint={t('hint')} actions={actions}>
      <Loaded query={settings}>
        {(loaded) => <SettingsForm key={loaded.version} settings={loaded} />}
      </Loaded>
    </Page>
  );
}

function SettingsForm({
  settings: { fixedUntil, ...settings },
}: {
  settings: AssetSettingsView;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { company, can } = useCompany();
  const state = useApiForm({
    endpoint: assetSettingsApi.update,
    initialValues: withBlanks(settings),
    onSaved: () => showDone(w('saved')),
  });
  const { form } = state;
  const isGerman = company.country === 'DE';
  return (
    <Box maw={760} pb="md">
      <Form state={state} guarded readOnly={!can('assets:write')}>
        <Facts facts={[[t('fixedUntil'), fixedUntil && format.date(fixedUntil)]]} />
        <Title order={2}>{t('rules')}</Title>
        <FieldRow>
          <Field form={form} name="postedBook" description={t('postedBookHint')} />
          <Field form={form} name="memoValue" description={t('memoValueHint')} />
        </FieldRow>
        <FieldRows form={form} rows={[['firstYearRule', 'disposalRule']]} />
        <Title order={2}>{t('accounts')}</Title>
        <FieldRows
          form={form}
          rows={[
            ['gainRevenueAccount', 'lossRevenueAccount'],
            ['gainValueAccount', 'lossValueAccount'],
            ['unscheduledAccount', 'writeUpAccount'],
          ]}
        />
        <MoreFields>
          <FieldRows form={form} rows={[['rounding', 'postingText']]} />
          <FieldRow>
            <Field form={form} name="subDigits" description={t('subDigitsHint')} />
            <Field form={form} name="assessedFloorPercent" />
          </FieldRow>
          <FieldRows
            form={form}
            placeholder={t('asExpense')}
            rows={[isGerman ? ['imputedAccount', 'specialAccount'] : ['imputedAccount']]}
          />
          <Field form={form} name="numberByAccount" />
          <Field form={form} name="transfersProRata" />
          {isGerman && <Field form={form} name="deductsInBothBooks" />}
        </MoreFields>
        {!isGerman && (
          <MoreFields label={t('reserves')}>
            <FieldRows
              form={form}
              rows={[['reserveAccount', 'reserveAllocationAccount', 'reserveReleaseAccount']]}
            />
          </MoreFields>
        )}
      </Form>
    </Box>
  );
}
