import { paymentProposalApi } from '@kontor/contracts/payments';
import { route } from '#platform/http';
import { instructItem } from './instructions.ts';
import { proposePayments } from './proposal.ts';

export const proposalRoutes = [
  route(paymentProposalApi.get, (context, { query }) => proposePayments(context, query)),
  route(paymentProposalApi.instruct, (context, { params, body }) =>
    instructItem(context, params.openItemId, body),
  ),
];
