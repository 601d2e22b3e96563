/** One spelling for what systems save differently: line ends, a byte-order mark, decomposed accents. */
export function tidyText(text: string): string {
  const tidy = text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  if (!/[\u0300-\u036f]|\u3099|\u309a/.test(tidy)) return tidy;
  // Only accented letters are composed: full normalisation would also replace some ideographs.
  return tidy.replace(/\p{L}\p{M}+/gu, (cluster) => cluster.normalize('NFC'));
}
