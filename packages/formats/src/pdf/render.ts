import { createRequire } from 'node:module';
import type { TDocumentDefinitions } from 'pdfmake/interfaces.js';

const require = createRequire(import.meta.url);

const ROBOTO = {
  normal: require.resolve('pdfmake/fonts/Roboto/Roboto-Regular.ttf'),
  bold: require.resolve('pdfmake/fonts/Roboto/Roboto-Medium.ttf'),
  italics: require.resolve('pdfmake/fonts/Roboto/Roboto-Italic.ttf'),
  bolditalics: require.resolve('pdfmake/fonts/Roboto/Roboto-MediumItalic.ttf'),
};

/** A4 in 9 pt Roboto unless the definition says otherwise. Images must be data URLs. */
export async function renderPdf(definition: TDocumentDefinitions): Promise<Uint8Array> {
  // Loaded on first use, since it takes more memory than most of the server.
  const { default: pdfmake } = await import('pdfmake');
  pdfmake.setFonts({ Roboto: ROBOTO });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((file) => Object.values(ROBOTO).includes(file));
  const document = pdfmake.createPdf({
    pageSize: 'A4',
    pageMargins: [40, 40, 40, 48],
    ...definition,
    info: { creator: 'Kontor', producer: 'Kontor', ...definition.info },
    defaultStyle: { fontSize: 9, color: '#1a1a1a', ...definition.defaultStyle },
  });
  return new Uint8Array(await document.getBuffer());
}
