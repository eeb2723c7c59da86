// Certificates on the employer's paper, each from a new page. They are German.

import { formatDate } from '@kontor/domain/calendar';
import { renderPdf, type Content } from '@kontor/formats/pdf';
import { readDate } from '#platform/database';
import type { Certificate } from '#prisma';
import { addressOf, type Employer } from '../../filings/employer.ts';

const SIGNATURE_WIDTH = 220;

export function renderCertificates(
  employer: Employer,
  certificates: readonly Certificate[],
): Promise<Uint8Array> {
  const { name } = employer.company;
  const { street, postcode, town } = addressOf(employer);
  const address = [street, `${postcode} ${town}`.trim()].filter(Boolean).join(' · ');
  const content = certificates.map(({ title, text, issuedOn }, at): Content => ({
    stack: [
      { text: name, bold: true, fontSize: 13 },
      { text: address, color: '#555555', fontSize: 9 },
      { text: title, bold: true, fontSize: 16, margin: [0, 44, 0, 18] },
      { text, lineHeight: 1.25 },
      {
        unbreakable: true,
        marginTop: 28,
        stack: [
          [town, formatDate(readDate(issuedOn), 'de')].filter(Boolean).join(', '),
          {
            marginTop: 48,
            canvas: [{ type: 'line', x1: 0, y1: 0, x2: SIGNATURE_WIDTH, y2: 0, lineWidth: 0.5 }],
          },
          { text: name, fontSize: 9, marginTop: 3 },
        ],
      },
    ],
    ...(at > 0 && { pageBreak: 'before' }),
  }));
  return renderPdf({
    info: { title: certificates[0]?.title ?? '' },
    pageMargins: 64,
    defaultStyle: { fontSize: 11 },
    content,
  });
}
