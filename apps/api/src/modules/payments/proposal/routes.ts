import { paymentProposalApi } from '@kontor/contracts/payments';
import { route } from '#platform/http';
import { getInstruction, instructItem } from './instructions.ts';
import { proposePayments } from './proposal.ts';

export const proposalRoutes = [
  route(paymentProposalApi.get, (context, { query }) => proposePayments(context, query)),
  route(paymentProposalApi.instruction, (context, { params }) =>
    getInstruction(context, params.openItemId),
  ),
  route(paymentProposalApi.instruct, (context, { params, body }) =>
    instructItem(context, params.openItemId, body),
  ),
];
