import { batchApi, type Batch } from '@kontor/contracts/ledger';
import { Money } from '@kontor/domain/money';
import { Group, Text, Title } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { call, refresh, showRefusal, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { AmountInput } from '#ui/inputs';
import { useFormat, useWords } from '#ui/texts';
import { useClosing } from '../batches/closing.tsx';
import { VoucherTable } from '../vouchers/VoucherTable.tsx';
import { useTexts } from './texts.ts';

/** The batch that takes the entries: the one named in the address, or else the user's own. */
export function BatchPanel({
  batchId,
  busy,
}: {
  batchId: string | undefined;
  busy: boolean;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { user } = useCompany();
  const { data: batches = [], isPending } = useList(batchApi.list, { query: { state: 'open' } });
  const batch = batches.find(({ id, isEntry, createdById }) =>
    batchId ? id === batchId : isEntry && createdById === user.id,
  );
  const closing = useClosing(batch, busy);
  return (
    <>
      <Group gap="md" wrap="nowrap" mt={4}>
        <Title order={2} flex="none">
          {batch ? (
            <RecordLink to={{ target: 'batch', key: batch.id }}>{batch.name}</RecordLink>
          ) : (
            t('newBatch')
          )}
        </Title>
        <Text c="dimmed" flex="none" mr="auto">
          {t('vouchers', { count: batch?.voucherCount ?? 0 })}
        </Text>
        <ControlTotal key={`${batch?.id} ${batch?.controlTotal}`} batch={batch} />
        {closing.button}
      </Group>
      {closing.progress}
      <VoucherTable
        batch={batch}
        empty={isPending || batch?.voucherCount ? w('loading') : t('emptyBatch')}
      />
    </>
  );
}

/** It blocks nothing, and its remainder disappears once it is used up. */
function ControlTotal({ batch }: { batch: Batch | undefined }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const companyId = useCompany().company.id;
  const stored = batch?.controlTotal ?? '';
  const [typed, setTyped] = useState(stored);
  const saving = useMutation({
    async mutationFn() {
      const { id, version } = batch ?? (await call(batchApi.ownEntry, { params: { companyId } }));
      await call(batchApi.update, {
        params: { companyId, batchId: id },
        body: { controlTotal: typed || null, version },
      });
    },
    onError: showRefusal,
    onSuccess: () => refresh(batchApi.list),
  });

  const rest = batch?.controlTotal
    ? Money.of(batch.controlTotal).minus(Money.of(batch.entered))
    : Money.zero;
  return (
    <>
      {batch && !rest.isZero() && (
        <Text fw={600} truncate>
          {t('controlRest', { entered: format.money(batch.entered), rest: format.money(rest) })}
        </Text>
      )}
      <AmountInput
        aria-label={t('controlTotal')}
        placeholder={t('controlTotal')}
        w={128}
        flex="none"
        value={typed}
        onChange={setTyped}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        onBlur={() => typed !== stored && saving.mutate()}
      />
    </>
  );
}
