// For other features, which create an account or a partner without leaving their screen.

export { useAccountForm } from '../accounts/account-form.tsx';
export { usePartnerForm } from '../partners/partner-form.tsx';
