import { rebookingApi } from '@kontor/contracts/ledger';
import { isMonth, type Month } from '@kontor/domain/calendar';
import { Alert, Button, Group, Modal } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { MonthInput } from '#ui/inputs';
import { Loaded } from '#ui/page';
import { PreviewTable } from './PreviewTable.tsx';
import { RunForm } from './RunForm.tsx';
import { useTexts } from './texts.ts';

type Months = { from: Month; to: Month };

interface Props {
  initialMonths: Months;
  onDone: (months: Months) => void;
}

export function Preview({ initialMonths, onDone }: Props): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const [months, setMonths] = useState(initialMonths);
  const [asking, dialog] = useDisclosure();
  const enabled = isMonth(months.from) && isMonth(months.to);
  const preview = useList(rebookingApi.preview, { query: months }, { enabled });
  const rows = preview.data ?? [];
  const problems = new Set(rows.flatMap(({ problem }) => problem?.detail ?? []));
  return (
    <>
      <Group align="flex-end" gap="sm">
        {(['from', 'to'] as const).map((end) => (
          <MonthInput
            key={end}
            label={t(end)}
            w={96}
            value={months[end]}
            error={!isMonth(months[end])}
            onChange={(month) => setMonths({ ...months, [end]: month })}
          />
        ))}
        {can('ledger:write') && (
          <Button disabled={!enabled || rows.every(({ problem }) => problem)} onClick={dialog.open}>
            {t('run')}
          </Button>
        )}
      </Group>
      {problems.size > 0 && (
        <Alert
          color="red"
          title={t('problems')}
          flex="none"
          mah={140}
          style={{ overflowY: 'auto' }}
        >
          {Array.from(problems, (detail) => (
            <div key={detail}>{detail}</div>
          ))}
        </Alert>
      )}
      {enabled && <Loaded query={preview}>{() => <PreviewTable rows={rows} />}</Loaded>}
      <Modal opened={asking} onClose={dialog.close} title={t('title')} withCloseButton={false}>
        <RunForm months={months} onDone={() => onDone(months)} />
      </Modal>
    </>
  );
}
