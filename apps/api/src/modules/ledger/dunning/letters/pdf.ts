// Letters on A4, with the address where the window of an envelope shows it (DIN 5008, form B).

import { renderPdf, type Content, type CustomTableLayout } from '@kontor/formats/pdf';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { Download } from '#platform/http';
import type { Prisma } from '#prisma';
import { storedLetter, type Letter } from './letter.ts';

const GREY = '#555555';

const RULED: CustomTableLayout = {
  hLineWidth: (line, { table }) => (line === 1 || line === table.body.length ? 0.5 : 0),
  vLineWidth: () => 0,
  paddingLeft: (column) => (column === 0 ? 0 : 12),
  paddingRight: () => 0,
  paddingTop: () => 3,
  paddingBottom: () => 3,
};

/** Without a name, the file is called after its first letter. */
export async function downloadLetters(
  { db, companyId }: Context,
  where: Prisma.CustomerLetterWhereInput,
  name?: string,
): Promise<Download> {
  const rows = await db.customerLetter.findMany({
    where: { ...where, companyId },
    orderBy: { id: 'asc' },
  });
  const { account, createdAt, content } = found(rows[0]);
  const first = storedLetter.parse(content);
  const title = name ?? `${first.title} ${account}`;
  const pdf = await renderPdf({
    info: { title, creationDate: createdAt },
    pageMargins: [71, 50, 57, 70],
    defaultStyle: { fontSize: 10, lineHeight: 1.15 },
    footer: { text: first.footer, fontSize: 8, color: GREY, margin: [71, 25, 57, 0] },
    content: rows.map((row, index) => ({
      stack: layOut(storedLetter.parse(row.content)),
      ...(index > 0 && { pageBreak: 'before' as const }),
    })),
  });
  return new Download(`${title.replaceAll('/', '-')}.pdf`, 'application/pdf', pdf);
}

function layOut(letter: Letter): Content[] {
  const paragraph = (text: string): Content => ({ text, margin: [0, 0, 0, 10] });
  return [
    head(letter),
    { text: letter.title, fontSize: 13, bold: true, margin: [0, 0, 0, 14] },
    ...letter.opening.map(paragraph),
    ...(letter.table.length > 0 ? [itemTable(letter), sumTable(letter)] : []),
    { stack: letter.closing.map(paragraph), unbreakable: true },
  ];
}

function head({ sender, recipient, facts }: Letter): Content {
  const [name = '', ...address] = sender;
  const letterhead = [{ text: name, fontSize: 14, bold: true }, ...address];
  const returnAddress: Content = {
    text: sender.join(' · '),
    fontSize: 7,
    color: GREY,
    margin: [0, 0, 0, 10],
  };
  const factRows = facts.map(([label = '', value = '']): Content[] => [
    { text: label, color: GREY },
    { text: value, alignment: 'right' },
  ]);
  return {
    layout: { defaultBorder: false, paddingLeft: () => 0, paddingRight: () => 0 },
    table: {
      widths: [227, '*', 170],
      heights: [105, 125],
      body: [
        [{ stack: letterhead, alignment: 'right', colSpan: 3 }, '', ''],
        [
          [returnAddress, ...recipient],
          '',
          { layout: 'noBorders', table: { widths: ['*', 'auto'], body: factRows }, marginTop: 17 },
        ],
      ],
    },
  };
}

function itemTable({ table }: Letter): Content {
  const body = table.map((row, index) =>
    row.map((text, column): Content => ({
      text,
      bold: index === 0,
      noWrap: column > 0,
      alignment: column > 0 ? 'right' : 'left',
    })),
  );
  const widths = (table[0] ?? []).map((_, column) => (column === 0 ? '*' : 'auto'));
  return { layout: RULED, fontSize: 9, table: { headerRows: 1, widths, body }, margin: [0, 4] };
}

function sumTable({ sums }: Letter): Content {
  const body = sums.map((row, index) =>
    row.map((text): Content => ({ text, alignment: 'right', bold: index === sums.length - 1 })),
  );
  return {
    layout: 'noBorders',
    unbreakable: true,
    table: { widths: ['*', 80], body },
    margin: [0, 0, 0, 14],
  };
}
