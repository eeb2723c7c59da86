// Recursive descent over a small subset of VBScript.

import { decimal } from '../../money/index.ts';
import type { Call, Expression, Program, Statement } from './syntax.ts';
import { FormulaFault, KEYWORDS, tokenise, type Token } from './tokens.ts';

export interface Parsed {
  readonly program: Program;
  /** Every use of a name, and the names that are assigned or declared. */
  readonly calls: readonly Call[];
  readonly targets: readonly Call[];
}

const MAX_DEPTH = 60;
const RESERVED = new Set(KEYWORDS.map((word) => word.toLowerCase()));
/** From the weakest binding to the strongest. */
const LEVELS = [
  ['or'],
  ['and'],
  ['=', '<>', '<', '<=', '>', '>='],
  ['&'],
  ['+', '-'],
  ['mod'],
  ['*', '/'],
];
const COMPARISON = 2;
const CLOSERS = ['else', 'elseif', 'end', 'next', 'loop'];

export function parse(source: string): Parsed {
  return new Parser(tokenise(source)).whole();
}

class Parser {
  private readonly tokens: readonly Token[];
  private readonly calls: Call[] = [];
  private readonly targets: Call[] = [];
  private at = 0;
  private depth = 0;
  private openBlocks = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  whole(): Parsed {
    this.skipBreaks();
    const isFramed = this.take('function');
    if (isFramed) this.call(this.name());
    const program = this.block();
    if (isFramed) this.expect('End', 'Function');
    this.skipBreaks();
    if (this.next.kind !== 'end') throw this.unexpected();
    return { program, calls: this.calls, targets: this.targets };
  }

  private get next(): Token {
    const token = this.tokens[Math.min(this.at, this.tokens.length - 1)];
    if (!token) throw new RangeError('A formula always has its end');
    return token;
  }

  private block(): Program {
    const statements: Statement[] = [];
    for (this.skipBreaks(); this.next.kind !== 'end' && !this.is(...CLOSERS); this.skipBreaks()) {
      statements.push(...this.statement());
      if (!this.endsStatement()) throw this.unexpected();
    }
    return statements;
  }

  private statement(): Program {
    return this.nested(() => {
      const at = this.next;
      if (this.take('if')) return [this.conditional(at)];
      if (this.take('for')) return [this.counted()];
      if (this.take('do')) return [this.repeated(at)];
      if (this.take('exit')) {
        this.expect('Function');
        return [{ kind: 'exit' }];
      }
      if (!this.take('dim')) return [this.simple()];
      do this.targets.push({ kind: 'call', name: this.name(), args: [] });
      while (this.take(','));
      return [];
    });
  }

  /** An assignment, or a procedure with its arguments in brackets or without. */
  private simple(): Statement {
    const name = this.name();
    const [start, known] = [this.at, this.calls.length];
    const call = this.call(name);
    if (this.take('=')) {
      this.targets.push(call);
      return { kind: 'assign', target: call, value: this.expression() };
    }
    if (this.endsStatement()) return this.used(call);
    [this.at, this.calls.length] = [start, known];
    return this.used({ kind: 'call', name, args: this.list() });
  }

  private conditional(at: Token): Statement {
    const condition = this.expression();
    this.expect('Then');
    if (this.next.written !== '\n' && !this.hasOwnEnd()) {
      const yes = this.restOfLine();
      return { kind: 'if', at, condition, yes, no: this.take('else') ? this.restOfLine() : [] };
    }
    this.openBlocks++;
    const statement = this.branches(at, condition);
    this.openBlocks--;
    this.expect('End', 'If');
    return statement;
  }

  private branches(at: Token, condition: Expression): Statement {
    const yes = this.block();
    if (!this.take('elseif'))
      return { kind: 'if', at, condition, yes, no: this.take('else') ? this.block() : [] };
    const other = this.expression();
    this.expect('Then');
    return { kind: 'if', at, condition, yes, no: [this.nested(() => this.branches(at, other))] };
  }

  /** A statement may follow `Then` in a block too. Only a spare `End If` tells the two apart. */
  private hasOwnEnd(): boolean {
    const rest = this.tokens.slice(this.at).filter(({ kind }) => kind !== 'text');
    const pairs = (first: string, second: string): number =>
      rest.filter(({ value }, at) => value === first && rest[at + 1]?.value === second).length;
    const following = rest.find(({ value }) => value === 'if' || value === 'end');
    return (
      following?.value === 'end' &&
      pairs('end', 'if') >
        pairs('then', '\n') -
          rest.filter(({ value }) => value === 'elseif').length +
          this.openBlocks
    );
  }

  private restOfLine(): Program {
    const statements = [...this.statement()];
    while (this.take(':')) statements.push(...this.statement());
    return statements;
  }

  private counted(): Statement {
    const name = this.name();
    this.targets.push({ kind: 'call', name, args: [] });
    this.expect('=');
    const first = this.expression();
    this.expect('To');
    const last = this.expression();
    const step: Expression = this.take('step')
      ? this.expression()
      : { kind: 'literal', value: decimal(1) };
    const body = this.block();
    this.expect('Next');
    return { kind: 'for', name, first, last, step, body };
  }

  private repeated(at: Token): Statement {
    this.expect('While');
    const [condition, body] = [this.expression(), this.block()];
    this.expect('Loop');
    return { kind: 'while', at, condition, body };
  }

  private expression(level = 0): Expression {
    const operators = LEVELS[level];
    if (!operators) return this.nested(() => this.operand());
    let left = this.expression(level + 1);
    // A long chain is as deep for the interpreter as nested brackets are.
    const depth = this.depth;
    for (let operator = this.next; this.take(...operators); operator = this.next) {
      this.deepen();
      left = { kind: 'binary', operator, left, right: this.expression(level + 1) };
    }
    this.depth = depth;
    return left;
  }

  private operand(): Expression {
    const token = this.next;
    if (this.take('-', '+'))
      return { kind: 'unary', operator: token, operand: this.expression(LEVELS.length) };
    if (this.take('not'))
      return { kind: 'unary', operator: token, operand: this.expression(COMPARISON) };
    if (this.take('true', 'false')) return { kind: 'literal', value: token.value === 'true' };
    if (this.take('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    if (token.kind !== 'number' && token.kind !== 'text') return this.used(this.call(this.name()));
    this.at++;
    return { kind: 'literal', value: token.kind === 'number' ? decimal(token.value) : token.value };
  }

  private call(name: Token): Call {
    if (!this.take('(')) return { kind: 'call', name, args: [] };
    const args = this.is(')') ? [] : this.list();
    this.expect(')');
    return { kind: 'call', name, args };
  }

  private list(): Expression[] {
    const args = [this.expression()];
    while (this.take(',')) args.push(this.expression());
    return args;
  }

  private name(): Token {
    const token = this.next;
    if (token.kind !== 'name' || RESERVED.has(token.value)) throw this.unexpected();
    this.at++;
    return token;
  }

  private used(call: Call): Call {
    this.calls.push(call);
    return call;
  }

  private nested<Result>(read: () => Result): Result {
    this.deepen();
    const result = read();
    this.depth--;
    return result;
  }

  private deepen(): void {
    if (++this.depth > MAX_DEPTH)
      throw new FormulaFault(
        this.next,
        'Die Formel ist zu tief verschachtelt.',
        'The formula is nested too deeply.',
      );
  }

  private is(...values: string[]): boolean {
    return this.next.kind !== 'text' && values.includes(this.next.value);
  }

  private take(...values: string[]): boolean {
    const fits = this.is(...values);
    if (fits) this.at++;
    return fits;
  }

  private expect(...words: string[]): void {
    const wanted = words.join(' ');
    if (!words.every((word) => this.take(word.toLowerCase())))
      throw new FormulaFault(this.next, `Hier fehlt „${wanted}“.`, `“${wanted}” is missing here.`);
  }

  private endsStatement(): boolean {
    return this.next.kind === 'break' || this.next.kind === 'end' || this.is(...CLOSERS);
  }

  private skipBreaks(): void {
    while (this.next.kind === 'break') this.at++;
  }

  private unexpected(): FormulaFault {
    const token = this.next;
    return token.kind === 'break' || token.kind === 'end'
      ? new FormulaFault(token, 'Hier fehlt ein Wert.', 'A value is missing here.')
      : new FormulaFault(
          token,
          `„${token.written}“ passt hier nicht.`,
          `“${token.written}” does not fit here.`,
        );
  }
}
