export interface PdfResponseOptions {
  /** Default: `document.pdf`. */
  readonly filename?: string;
  /** Asks the browser to save the PDF rather than show it. Default: true. */
  readonly attachment?: boolean;
}

/** A PDF as a web `Response`, with its type, length and file name. */
export function pdfResponse(pdf: Uint8Array, options: PdfResponseOptions = {}): Response {
  const { filename = '', attachment = true } = options;
  const name = `${filename.replace(/[\p{Cc}\p{Cs}\\/]/gu, '_').replace(/\.pdf$/i, '') || 'document'}.pdf`;
  // RFC 6266: a plain name for old clients, and the true one as UTF-8.
  const plain = name.replace(/[^ -~]|["%]/gu, '_');
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  const extended = plain === name ? '' : `; filename*=UTF-8''${encoded}`;
  return new Response(pdf as Uint8Array<ArrayBuffer>, {
    headers: {
      'content-type': 'application/pdf',
      'content-length': String(pdf.length),
      'content-disposition': `${attachment ? 'attachment' : 'inline'}; filename="${plain}"${extended}`,
    },
  });
}
