import { currencyValuationApi, type CurrencyValuation } from '@kontor/contracts/ledger';
import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { ConfirmButton } from '#ui/page';
import { DataTable } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { ScreenButton, Step } from './Step.tsx';
import type { StepProps } from './steps.tsx';
import { useTexts } from './texts.ts';

export function ValuationStep({ year, closing }: StepProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { company, can } = useCompany();
  const [showing, dialog] = useDisclosure();
  const request = { params: { fiscalYearId: year.id } };
  const { data, error } = useApi(currencyValuationApi.get, request);
  const posting = useAction(currencyValuationApi.post, dialog.close);
  const undoing = useAction(currencyValuationApi.undo, dialog.close);
  if (error) {
    const rates = <ScreenButton to="exchange-rates">{t('rates')}</ScreenButton>;
    return (
      <Step title={t('valuation')} done={false} actions={rates}>
        {error.message}
      </Step>
    );
  }
  if (!data || (data.holdings.length === 0 && !data.hasVouchers)) {
    return (
      <Step title={t('valuation')} done={data && true}>
        {data && t('noHoldings')}
      </Step>
    );
  }

  const show = (
    <Button variant={data.upToDate ? 'default' : 'light'} onClick={dialog.open}>
      {t('holdings')}
    </Button>
  );
  return (
    <Step title={t('valuation')} done={data.upToDate} actions={show}>
      {t('valued', {
        adjustment: format.money(data.adjustment),
        posted: format.money(data.posted),
      })}
      <Modal
        opened={showing}
        onClose={dialog.close}
        title={t('valuation')}
        withCloseButton={false}
        size={980}
      >
        <Stack gap="sm">
          <Text c="dimmed">{`${t(`rule${company.country}`)} ${t('rateHint')}`}</Text>
          <Holdings valuation={data} />
          {can('ledger:write') && !closing.finalised && (
            <Group gap="xs">
              <Button
                disabled={data.upToDate}
                loading={posting.isPending}
                onClick={() => posting.mutate(request)}
              >
                {t('post')}
              </Button>
              {data.hasVouchers && (
                <ConfirmButton
                  variant="default"
                  question={t('undoQuestion')}
                  onConfirm={() => undoing.mutate(request)}
                >
                  {t('undo')}
                </ConfirmButton>
              )}
            </Group>
          )}
        </Stack>
      </Modal>
    </Step>
  );
}

function Holdings({ valuation }: { valuation: CurrencyValuation }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  return (
    <DataTable
      label={t('valuation')}
      maxHeight={380}
      rows={valuation.holdings}
      columns={[
        { label: w('account'), value: ({ account, name }) => `${account} ${name}` },
        {
          label: t('voucher'),
          width: 12,
          value: ({ number }) => number,
          render: ({ voucherId: key }, text) => (
            <RecordLink to={key ? { target: 'voucher', key } : null}>{text}</RecordLink>
          ),
        },
        {
          label: t('foreignAmount'),
          type: 'money',
          width: 16,
          render: ({ foreignAmount, currency }) => `${format.money(foreignAmount)} ${currency}`,
        },
        { label: t('bookValue'), type: 'money', value: ({ bookValue }) => bookValue },
        { label: t('rate'), type: 'number', value: ({ rate }) => rate },
        { label: t('valueAtRate'), type: 'money', value: ({ valueAtRate }) => valueAtRate },
        {
          label: t('adjustment'),
          type: 'money',
          value: ({ adjustment }) => adjustment,
          total: valuation.adjustment,
        },
      ]}
    />
  );
}
