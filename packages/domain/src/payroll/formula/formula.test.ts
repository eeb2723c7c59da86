import { expect, test } from 'vitest';
import { attempt, KontorError } from '../../errors/index.ts';
import { payrollLawFor } from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { contextOf } from '../settlement/context.ts';
import { EMPLOYEE, line, settle } from '../settlement/examples.ts';
import { SHIPPED_FORMULAS } from '../wage-types/shipped-formulas.ts';
import { WAGE_TYPES } from '../wage-types/shipped.ts';
import { compileFormula, LINE_VARIABLES } from './compile.ts';
import { evaluateLine, newFormulaRun, type LineValues } from './lines.ts';
import type { FormulaFacts } from './scope.ts';
import { FormulaFault, KEYWORDS } from './tokens.ts';
import * as fc from 'fast-check';

const context = contextOf(
  { month: '2026-05', employment: EMPLOYEE, lines: [] },
  payrollLawFor('2026-05'),
);
const AVERAGE: Record<string, string> = { '2026-02': '300', '2026-04': '150' };
const facts: FormulaFacts = {
  ...context,
  name: 'Anna Gruber',
  ownFields: new Map(),
  shortTime: undefined,
  fields: Object({ Geschlecht: 'M', Monatsbasis: '3000' }),
  constant: (_of, number) => (number === '1' ? decimal(2270) : undefined),
  average: (_number, month) => ({ amount: decimal(AVERAGE[month] ?? 0), quantity: decimal(0) }),
  absence: () => decimal(2),
  workingDays: () => 20,
  settled: () => [],
};

function amountOfFormula(text: string, entered: LineValues = {}, known = facts): string {
  const lineFormula = { name: 'TEST', compiled: compileFormula(text) };
  const result = attempt(() =>
    evaluateLine(
      { wageType: WAGE_TYPES.bonus, lineFormula, preset: {}, entered },
      known,
      newFormulaRun(),
    ),
  );
  return result instanceof KontorError ? result.message : result.amount.toString();
}

test.each([
  ['Betrag = Int(124.78)', '124.00'],
  ['Betrag = 171 / 12', '14.25'],
  ['Betrag = Int(-1.5) + Runden(2.345, 2)', '1.35'],
  ['Betrag = 1 + 2 * 3 - -4', '11.00'],
  [
    'Function Formel ()\n betrag = LOHNFormel.ANKonstante(1) \' Gehalt\n EingabeBetrag "Gehalt"\n Formel = 1\nEnd Function',
    '2270.00',
  ],
  ['If ANStamm(42) = "M" UND SVTage >= 30 Then Betrag = 100 Else Betrag = 500', '100.00'],
  ['If 1 > 2 Then Betrag = 1\nElse\n Betrag = 2\nEnd If', '2.00'],
  ['If 1 > 2 Then\n Betrag = 1\nElseIf Not 1 = 2 Then\n If 1 = 1 Then Betrag = 3\nEnd If', '3.00'],
  [
    'For i = 1 To 4\n Zwischenspeicher(1) = Zwischenspeicher(1) + i\nNext\nBetrag = Zwischenspeicher(1)',
    '10.00',
  ],
  ['Betrag = RechneDurchschnittWert(1, 3)', '150.00'],
  ['Betrag = RechneDurchschnittWert(1, -3)', '225.00'],
  ['Betrag = Fehlzeiten(0, 13)', '24.00'],
  ['Betrag = GetSVANProz(5, 2026)', '18.07'],
  ['SetNetto (GetJLKNetto(Abrechnungsmonat - 1, Abrechnungsjahr) * 1.1), "101"', '0.00'],
])('%s', (text, amount) => expect(amountOfFormula(text)).toBe(amount));

// Half of 3,000.00 is earned. The social partners' model agreement guarantees 88 % of the whole.
test.each([
  [0, 88, '1140.00', '360.00'],
  [80, 88, '1200.00', '300.00'],
  [0, 40, '0.00', '1500.00'],
])('short time with %s per cent of the loss and %s guaranteed', (share, least, ...amounts) => {
  const shortTime = {
    lastPay: decimal(3000),
    weeklyHours: decimal(40),
    hoursLost: decimal(20),
    supportPercent: decimal(share),
    guaranteedPercent: decimal(least),
  };
  expect(
    [SHIPPED_FORMULAS.KUGAUSGLEICH, SHIPPED_FORMULAS.KUGDIFFERENZ].map(({ text }) =>
      amountOfFormula(text, {}, { ...facts, shortTime }),
    ),
  ).toEqual(amounts);
});

// The earlier pay of 3,000.00 with its share of the special payments (§ 7 Abs. 4 BMSVG).
test.each([
  ['22', '2566.67'],
  ['30', '3500.00'],
])('WOCHENGELD for %s days', (quantity, amount) => {
  const { amounts } = settle('2026-04', [line('salary', '3000')]);
  const settled = (month: string) => [Object({ month, amounts, lines: [], recorded: {} })];
  const entered = { quantity, factor1: '0' };
  expect(amountOfFormula(SHIPPED_FORMULAS.WOCHENGELD.text, entered, { ...facts, settled })).toBe(
    amount,
  );
});

test.each([
  ['PRAESENZDIENST', '25', '363.25'],
  ['PRAESENZDIENST', '30', '435.90'],
  ['HALBESENTGELT', '0', '0.00'],
  ['HALBESENTGELT', '24', '1200.00'],
  ['HALBESENTGELT', '30', '1500.00'],
] as const)('%s for %s days', (name, quantity, amount) => {
  expect(amountOfFormula(SHIPPED_FORMULAS[name].text, { quantity })).toBe(amount);
});

test.each([
  ['Betrag =', 'line 1: A value is missing here.'],
  ['\nBetrag = Stunde', 'line 2: “Stunde” is unknown.'],
  ['Betrag = constructor', 'line 1: “constructor” is unknown.'],
  ['Betrag = Max(1)', 'Max(a, b) is expected.'],
  ['x = 0\nBetrag = 1 / x', 'for Anna Gruber, formula TEST, line 2: Division by zero.'],
  ['Do While 1 = 1\nLoop', 'does not come to an end'],
  ['x = 2\nDo While True\nx = x * x\nLoop', 'too large'],
  [`Betrag = ${'('.repeat(5000)}`, 'nested too deeply'],
  ['Betrag = ANKonstante(9)', '“9” does not exist.'],
])('a fault is named, case %#', (text, message) =>
  expect(amountOfFormula(text)).toContain(message),
);

test('every shipped formula compiles', () => {
  expect(
    Object.values(SHIPPED_FORMULAS).filter(
      ({ text }) => compileFormula(text) instanceof FormulaFault,
    ),
  ).toEqual([]);
});

test('any text is answered with a program that runs or fails cleanly, or with a fault at its place', async () => {
  const words = fc.constantFrom(
    ...KEYWORDS,
    ...LINE_VARIABLES,
    'Max',
    'Zwischenspeicher',
    'Betrag =',
    '1',
    '0',
    '"a"',
    '"',
    '\n',
    ':',
    ...'+-*/&=<>(),'.split(''),
  );
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(words, { maxLength: 14 }).map((each) => each.join(' ')),
  );
  await fc.assert(
    fc.property(texts, (text) => {
      const result = compileFormula(text);
      if (!(result instanceof FormulaFault)) {
        expect(amountOfFormula(text)).toMatch(/^-?\d+\.\d\d$|, line \d+: /);
        return;
      }
      expect(result.place.to).toBeLessThanOrEqual(text.length);
      expect(result.place.line).toBe(text.slice(0, result.place.from).split('\n').length);
    }),
    { seed: 34, numRuns: 5000 },
  );
});
