import { wording, type Wording } from '../../wording/index.ts';
import type { LineKind } from './lines.ts';

export const LINE_LABELS: Readonly<Record<LineKind, Wording>> = {
  acquisition: wording('Anschaffung', 'Acquisition'),
  addition: wording('Zugang', 'Addition'),
  'subsequent-cost': wording('Nachaktivierung', 'Subsequent cost'),
  grant: wording('Zuschuss', 'Grant'),
  'transfer-in': wording('Umbuchung (Zugang)', 'Transfer in'),
  'transfer-out': wording('Umbuchung', 'Transfer'),
  'partial-disposal': wording('Teilabgang', 'Partial disposal'),
  disposal: wording('Abgang', 'Disposal'),
  depreciation: wording('Planmäßige AfA', 'Planned depreciation'),
  'disposal-depreciation': wording('Abgangs-AfA', 'Depreciation until disposal'),
  special: wording('Sonder-AfA', 'Special depreciation'),
  manual: wording('Manuelle AfA', 'Manual depreciation'),
  adjustment: wording('AfA-Korrektur', 'Adjustment of depreciation'),
  unscheduled: wording('Außerplanmäßige AfA', 'Unscheduled depreciation'),
  'reserve-deduction': wording('Abzug nach § 6b EStG', 'Deduction under § 6b EStG'),
  'write-up': wording('Zuschreibung', 'Write-up'),
};
