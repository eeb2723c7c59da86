import { verificationApi, type Verification } from '@kontor/contracts/overview';
import { Badge, Button, Code, Group, Stack, Table, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { JobProgress, useJob } from '#ui/jobs';
import { Page } from '#ui/page';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('verification', {
  title: ['Bücher prüfen', 'Verify the books'],
  hint: [
    'Kontor rechnet die Hash-Kette, die Salden und die offenen Posten aus den Buchungszeilen nach.',
    'Kontor works out the hash chain, the balances and the open items once more from the lines.',
  ],
  start: ['Prüfen', 'Verify'],
  running: ['Wird geprüft', 'Verifying'],
  anchor: ['Früher notierter Stand', 'A head noted earlier'],
  anchorHint: [
    'Wahlweise. Kontor prüft dann auch, ob die Kette bis dorthin noch dieselbe ist.',
    'Optional. Kontor then also checks that the chain is still the same up to there.',
  ],
  anchorWrong: [
    'Das sind Journalnummer und 64 Zeichen.',
    'That is a journal number and 64 characters.',
  ],
  sound: ['Die Bücher sind in Ordnung.', 'The books are in order.'],
  differing: [
    'Das Journal ist in Ordnung, aber Anlagen oder Personalverrechnung weichen davon ab. Meist fehlt nur ein Lauf oder ein Anlagenzugang.',
    'The journal is in order, but the assets or the payroll differ from it. Usually a run or a new asset is all that is missing.',
  ],
  faulty: [
    'Die Bücher wurden außerhalb von Kontor verändert oder sind beschädigt. Sichern Sie sie und vergleichen Sie mit einer älteren Sicherung.',
    'The books were changed outside Kontor, or are damaged. Back them up and compare with an older backup.',
  ],
  ok: ['Stimmt', 'Holds'],
  problem: ['Fehler', 'Fault'],
  warning: ['Differenz', 'Differs'],
  head: [
    'Der heutige Stand. Bewahren Sie ihn außerhalb von Kontor auf, etwa in einer E-Mail an Ihre Steuerberatung:',
    "Today's head. Keep it outside Kontor, as in an e-mail to your tax adviser:",
  ],
});

export function VerificationScreen(): ReactNode {
  const t = useTexts();
  const job = useJob(verificationApi.create);
  const [typed, setTyped] = useState('');
  const [, number, hash] = /^\s*([1-9]\d{0,8})\s+([\da-f]{64})\s*$/i.exec(typed) ?? [];
  const anchor = hash ? { journalNumber: Number(number), hash } : undefined;
  const isWrong = typed.trim() !== '' && !anchor;
  return (
    <Page title={t('title')} hint={t('hint')}>
      <Stack maw={820}>
        <Group align="flex-start" gap="xs">
          <TextInput
            flex={1}
            label={t('anchor')}
            description={t('anchorHint')}
            error={isWrong && t('anchorWrong')}
            value={typed}
            onChange={({ currentTarget }) => setTyped(currentTarget.value)}
          />
          <Button
            mt={20}
            autoFocus
            disabled={isWrong}
            loading={job.running}
            onClick={() => job.start({ body: { anchor } })}
          >
            {t('start')}
          </Button>
        </Group>
        <JobProgress job={job} label={t('running')} />
        {job.result && <Result result={job.result} />}
      </Stack>
    </Page>
  );
}

function Result({ result }: { result: Verification }): ReactNode {
  const t = useTexts();
  const { ok, checks, problems, warnings, head } = result;
  const badge = (key: string, holds: boolean): ReactNode => {
    if (holds) return <Badge color="green">{t('ok')}</Badge>;
    const isProblem = problems.some(({ check }) => check === key);
    return (
      <Badge color={isProblem ? 'red' : 'yellow'}>{t(isProblem ? 'problem' : 'warning')}</Badge>
    );
  };
  return (
    <>
      <Text role="status" fw={600} c={ok ? undefined : 'red'}>
        {ok ? t(warnings.length > 0 ? 'differing' : 'sound') : t('faulty')}
      </Text>
      <Table>
        <Table.Tbody>
          {checks.map((check) => (
            <Table.Tr key={check.key}>
              <Table.Td w={96} valign="top">
                {badge(check.key, check.ok)}
              </Table.Td>
              <Table.Td>
                {check.title}
                {[...problems, ...warnings]
                  .filter((fault) => fault.check === check.key)
                  .map(({ detail, link }) => (
                    <div key={detail}>
                      <RecordLink to={link}>{detail}</RecordLink>
                    </div>
                  ))}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {ok && head && (
        <div>
          <Text c="dimmed">{t('head')}</Text>
          <Code>{`${head.journalNumber} ${head.hash}`}</Code>
        </div>
      )}
    </>
  );
}
