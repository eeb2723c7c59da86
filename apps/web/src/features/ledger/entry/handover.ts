// Another screen hands a voucher to the entry line through the state of the browser's history.

import type { VoucherDetail } from '@kontor/contracts/ledger';
import { useEffect, useEffectEvent } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { useCompany } from '#ui/company';

export interface Handover {
  readonly voucher: VoucherDetail;
  /** The voucher has just been discarded, so the new one takes its batch and its receipt. */
  readonly replaces: boolean;
}

export function useHandOver(): (handover: Handover) => void {
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  return (state) => {
    const search = state.replaces ? `?batch=${state.voucher.batchId}` : '';
    void navigate(pathTo(`entry${search}`), { state });
  };
}

/** Calls `take` once, and not again after a reload. */
export function useHandedOver(take: (handover: Handover) => void): void {
  const navigate = useNavigate();
  const { state, search } = useLocation();
  const receive = useEffectEvent((handover: Handover) => {
    take(handover);
    void navigate({ search }, { replace: true });
  });
  useEffect(() => {
    if (state?.voucher) receive(state);
  }, [state]);
}
