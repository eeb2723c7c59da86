export const WORKSHOP = '100';
export const FITTING = '200';
export const OFFICE = '900';
