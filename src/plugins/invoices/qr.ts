import { encode } from 'uqr';

/** What the largest code holds at error correction M, which banks ask for. */
const CAPACITY = 2331;
/** The quiet zone of ISO/IEC 18004, in modules. */
const BORDER = 4;

/** A QR code as the `data:` URL of an SVG image. */
export function qrImage(text: string): string {
  const bytes = [...Buffer.from(text)];
  if (bytes.length === 0 || bytes.length > CAPACITY)
    throw new Error(`A QR code holds from 1 to ${CAPACITY} bytes, and this text has ${bytes.length}.`);
  const { size, data } = encode(bytes, { ecc: 'M', border: BORDER });
  // One path for all modules, so that no viewer draws seams between them.
  const runs = data.flatMap((row, y) =>
    Array.from(
      row.map(Number).join('').matchAll(/1+/g),
      ({ index, 0: { length } }) => `M${index} ${y}h${length}v1h-${length}z`,
    ),
  );
  const paths = `<path d="M0 0h${size}v${size}H0z" fill="#fff"/><path d="${runs.join('')}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}">${paths}</svg>`;
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}
