import type { Token } from './tokens.ts';
import type { Value } from './values.ts';

export interface Call {
  readonly kind: 'call';
  readonly name: Token;
  readonly args: readonly Expression[];
}

/** A variable is a call without arguments. */
export type Expression =
  | Call
  | { readonly kind: 'literal'; readonly value: Value }
  | { readonly kind: 'unary'; readonly operator: Token; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: Token;
      readonly left: Expression;
      readonly right: Expression;
    };

export type Statement =
  | Call
  | { readonly kind: 'assign'; readonly target: Call; readonly value: Expression }
  | {
      readonly kind: 'if';
      readonly at: Token;
      readonly condition: Expression;
      readonly yes: Program;
      readonly no: Program;
    }
  | {
      readonly kind: 'for';
      readonly name: Token;
      readonly first: Expression;
      readonly last: Expression;
      readonly step: Expression;
      readonly body: Program;
    }
  | {
      readonly kind: 'while';
      readonly at: Token;
      readonly condition: Expression;
      readonly body: Program;
    }
  | { readonly kind: 'exit' };

export type Program = readonly Statement[];
