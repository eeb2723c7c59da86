export * from './ExplainedAmount.tsx';
export * from './ExplanationTree.tsx';
