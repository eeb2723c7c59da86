import { voucherApi, type VoucherDetail } from '@kontor/contracts/ledger';
import { Button, Modal, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useCompany } from '#ui/company';
import { FieldRow, FormDialog, useApiForm } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { useWords } from '#ui/texts';
import { useHandOver } from '../entry/handover.ts';
import { CorrectionForm } from './CorrectionForm.tsx';
import { DiscardDialog } from './DiscardDialog.tsx';
import { useTexts } from './texts.ts';

type Props = { voucher: VoucherDetail };

/** A staged voucher is corrected or discarded, a closed one reversed. A run's is undone there. */
export function VoucherActions({ voucher }: Props): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const [opened, dialog] = useDisclosure();
  const [discarding, discard] = useDisclosure();
  const handOver = useHandOver();
  if (voucher.owner) return null;

  const copyButton = !voucher.reversesId && (
    <Button variant="default" onClick={() => handOver({ voucher, replaces: false })}>
      {t('copy')}
    </Button>
  );
  if (voucher.journalNumber === null) {
    return (
      <>
        {copyButton}

        <Button variant="default" onClick={dialog.open}>
          {t('correct')}
        </Button>
        <Modal
          opened={opened}
          onClose={dialog.close}
          title={t('correct')}
          size={880}
          withCloseButton={false}
        >
          <CorrectionForm voucher={voucher} onSaved={dialog.close} />
        </Modal>
        <Button variant="subtle" color="red" onClick={discard.open}>
          {t('discard')}
        </Button>
        {discarding && (
          <DiscardDialog
            voucher={voucher}
            onClose={discard.close}
            onDiscarded={() => void navigate(pathTo(`batches/${voucher.batchId}`))}
          />
        )}
      </>
    );
  }
  return (
    <>
      {copyButton}

      {!voucher.reversedById && !voucher.reversesId && (
        <Button variant="default" onClick={dialog.open}>
          {t('reverse')}
        </Button>
      )}
      {opened && <ReversalDialog voucher={voucher} onClose={dialog.close} />}
    </>
  );
}

function ReversalDialog({ voucher, onClose }: Props & { onClose: () => void }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const state = useApiForm({
    endpoint: voucherApi.reverse,
    params: { voucherId: voucher.id },
    initialValues: { postingDate: voucher.postingDate, text: '' },
    onSaved: ({ id }) => void navigate(pathTo(`vouchers/${id}`)),
  });
  return (
    <FormDialog title={t('reverse')} state={state} submitLabel={t('reverse')} onClose={onClose}>
      <Text>{t('reverseHint')}</Text>
      <FieldRow shares={[1, 2]}>
        <DateInput
          label={t('postingDate')}
          data-autofocus
          {...state.form.getInputProps('postingDate')}
        />
        <TextInput label={w('text')} {...state.form.getInputProps('text')} />
      </FieldRow>
    </FormDialog>
  );
}
