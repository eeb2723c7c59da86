// Walks the program. It can reach nothing but its scope, and stops after so many steps.

import { attempt, KontorError } from '../../errors/index.ts';
import { decimal, Decimal } from '../../money/index.ts';
import { FUNCTIONS } from './functions/index.ts';
import { STORES, type Scope } from './scope.ts';
import type { Call, Expression, Program, Statement } from './syntax.ts';
import { FormulaFault, type Place, type Token } from './tokens.ts';
import { applyOperator, isTrue, toNumber, toWhole, type Value } from './values.ts';

const MAX_STEPS = 20_000;

export function runProgram(program: Program, scope: Scope): void {
  new Interpreter(scope).run(program);
}

class Interpreter {
  private readonly scope: Scope;
  private steps = 0;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  /** False once the formula has been left. */
  run(program: Program): boolean {
    return program.every((statement) => this.execute(statement));
  }

  private execute(statement: Statement): boolean {
    switch (statement.kind) {
      case 'exit':
        return false;
      case 'if':
        return this.run(this.holds(statement) ? statement.yes : statement.no);
      case 'while':
        while (this.holds(statement)) if (!this.run(statement.body)) return false;
        return true;
      case 'for':
        return this.count(statement);
      case 'assign':
        this.assign(statement.target, this.evaluate(statement.value));
        return true;
      default:
        this.evaluate(statement);
        return true;
    }
  }

  private holds({ at, condition }: { at: Token; condition: Expression }): boolean {
    return this.step(at, () => isTrue(this.evaluate(condition)));
  }

  private count({ name, first, last, step, body }: Extract<Statement, { kind: 'for' }>): boolean {
    const numberOf = (expression: Expression): Decimal =>
      this.step(name, () => toNumber(this.evaluate(expression)));
    const [end, by] = [numberOf(last), numberOf(step)];
    for (
      let value = numberOf(first);
      by.isNegative() ? !value.lessThan(end) : !value.greaterThan(end);
      value = value.plus(by)
    ) {
      this.assign({ kind: 'call', name, args: [] }, value);
      if (!this.run(body)) return false;
    }
    return true;
  }

  private assign({ name, args: [index] }: Call, value: Value): void {
    const { variables, run } = this.scope;
    this.step(name, () => {
      if (index) run.stores.set(toWhole(this.evaluate(index), 1, STORES), value);
      else
        variables.set(
          name.value,
          /^(stunden|satz|betrag|faktor\d)$/.test(name.value) ? toNumber(value) : value,
        );
    });
  }

  private evaluate(expression: Expression): Value {
    if (expression.kind === 'literal') return expression.value;
    if (expression.kind === 'call') {
      const { name, args } = expression;
      const known = FUNCTIONS.get(name.value);
      return this.step(
        name,
        () =>
          (known
            ? known.call(
                args.map((arg) => this.evaluate(arg)),
                this.scope,
              )
            : this.scope.variables.get(name.value)) ?? decimal(0),
      );
    }
    const { operator } = expression;
    return this.step(operator, () => {
      if (expression.kind === 'binary')
        return applyOperator(
          operator.value,
          this.evaluate(expression.left),
          this.evaluate(expression.right),
        );
      const operand = this.evaluate(expression.operand);
      return operator.value === 'not'
        ? !isTrue(operand)
        : applyOperator(operator.value, decimal(0), operand);
    });
  }

  private step<Result>(place: Place, work: () => Result): Result {
    if (++this.steps > MAX_STEPS)
      throw new FormulaFault(
        place,
        'Die Formel kommt zu keinem Ende. Prüfen Sie ihre Schleifen.',
        'The formula does not come to an end. Check its loops.',
      );
    const result = attempt(work);
    if (result instanceof KontorError)
      throw new FormulaFault(place, result.wording.de, result.wording.en);
    return result;
  }
}
