export * from './contribution-rates.ts';
export * from './employer-levies.ts';
export * from './payroll-law.ts';
export * from './social-insurance.ts';
export * from './special-payments.ts';
export * from './states.ts';
export * from './wage-tax.ts';
