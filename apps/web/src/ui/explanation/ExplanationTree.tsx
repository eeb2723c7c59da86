import type { Explanation } from '@kontor/contracts/endpoint';
import { Badge, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { defineTexts, useFormat } from '#ui/texts';
import classes from './ExplanationTree.module.css';

const useTexts = defineTexts('explanation', {
  since: ['{{statute}}, ab {{date}}', '{{statute}}, from {{date}}'],
  provisional: ['vorläufig', 'provisional'],
  least: ['max.', 'max.'],
  greatest: ['mind.', 'min.'],
  rule: ['weil', 'as'],
});

const SIGNS = { given: '', sum: '+', difference: '−', product: '×', quotient: '÷' };

interface Props {
  step: Explanation;
  /** How the step enters the one above it. */
  sign?: string;
}

/** A figure with its operands, each of which opens in turn. */
export function ExplanationTree({ step, sign }: Props): ReactNode {
  const t = useTexts();
  const { operation, operands } = step;
  if (operands.length === 0) {
    return (
      <div className={classes.line}>
        <StepLine step={step} sign={sign} />
      </div>
    );
  }

  const isWord = operation === 'least' || operation === 'greatest' || operation === 'rule';
  const operator = isWord ? t(operation) : SIGNS[operation];
  const signAt = (index: number): string =>
    (index === 0) === (operation === 'rule') ? operator : '';
  return (
    <details open={sign === undefined}>
      <summary className={classes.line}>
        <StepLine step={step} sign={sign} />
      </summary>
      <div className={classes.operands}>
        {operands.map((operand, index) => (
          <ExplanationTree key={index} step={operand} sign={signAt(index)} />
        ))}
      </div>
    </details>
  );
}

function StepLine({ step: { label, value, unit, law }, sign }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <>
      <Text span inherit c="dimmed" ta="center">
        {sign}
      </Text>
      <span>
        {label} {law?.provisional && <Badge color="yellow">{t('provisional')}</Badge>}
        {law && (
          <Text span display="block" c="dimmed" fw={400}>
            {t('since', { statute: law.statute, date: format.date(law.validFrom) })}
          </Text>
        )}
      </span>
      <span>
        {unit === 'money' ? format.money(value) : format.number(value)}
        {unit === 'percent' && '\u00a0%'}
      </span>
    </>
  );
}
