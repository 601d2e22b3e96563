/** How an East Asian style writes numbers out (CSS Counter Styles 3 §7.1). */
export interface Longhand {
  readonly script: 'chinese' | 'japanese' | 'korean';
  readonly informal: boolean;
  /** The ten digits, then the markers for ten, a hundred, a thousand, ten thousand and a hundred million. */
  readonly symbols: string;
}

const GROUP = 10_000;

/** A number that is not negative, in groups of four digits. */
export function longhandNumerals(value: number, style: Longhand): string {
  const { script, informal, symbols } = style;
  if (value === 0) return symbols[0];
  const groups = [Math.floor(value / GROUP ** 2), Math.floor(value / GROUP) % GROUP, value % GROUP];
  const markers = [symbols[14], symbols[13], ''];
  const written: string[] = [];
  groups.forEach((group, index) => {
    if (group === 0) return;
    const skipsPlace = written.length > 0 && (group < 1000 || groups[index - 1] === 0);
    const isBareMarker = script === 'korean' && informal && index === 1 && group === 1;
    const digits = isBareMarker ? '' : writeGroup(group, style);
    written.push((script === 'chinese' && skipsPlace ? symbols[0] : '') + digits + markers[index]);
  });
  return written.join(script === 'korean' ? ' ' : '');
}

/** Chinese writes one zero for places that are skipped. Informal styles leave out a one before some markers. */
function writeGroup(group: number, { script, informal, symbols }: Longhand): string {
  const digits = [...String(group)].map(Number);
  const dropsOnes = informal && (script !== 'chinese' || (group >= 10 && group < 20));
  const places = digits.map((digit, index) => {
    if (digit === 0) return '';
    const place = digits.length - 1 - index;
    const zero = script === 'chinese' && digits[index - 1] === 0 ? symbols[0] : '';
    if (place === 0) return zero + symbols[digit];
    return zero + (digit === 1 && dropsOnes ? '' : symbols[digit]) + symbols[9 + place];
  });
  return places.join('');
}

const ETHIOPIC_ONES = ['', ...'፩፪፫፬፭፮፯፰፱'];
const ETHIOPIC_TENS = ['', ...'፲፳፴፵፶፷፸፹፺'];

/** Ethiopic numerals for a positive number (CSS Counter Styles 3 §7.2). */
export function ethiopicNumerals(value: number): string {
  if (value === 1) return ETHIOPIC_ONES[1];
  let text = '';
  for (let rest = value, index = 0; rest > 0; rest = Math.floor(rest / 100), index++) {
    const group = rest % 100;
    const odd = index % 2 === 1;
    const silent = group === 1 && (odd || rest < 100);
    const digits = silent ? '' : ETHIOPIC_TENS[Math.floor(group / 10)] + ETHIOPIC_ONES[group % 10];
    if (odd) text = (group === 0 ? '' : `${digits}፻`) + text;
    else text = digits + (index === 0 ? '' : '፼') + text;
  }
  return text;
}
