/** Chinese longhand for 0 to 9,999 (CSS Counter Styles 3 §7.1.3), given ten digits and the markers of three places. */
export function chineseNumerals(digits: string, markers: string, informal: boolean): (value: number) => string {
  const zero = digits[0];
  return (value) => {
    if (value === 0) return zero;
    const places = [...String(value)].map(Number);
    let text = '';
    let afterZero = false;
    places.forEach((digit, index) => {
      if (digit !== 0) text += (afterZero ? zero : '') + digits[digit] + (markers[places.length - index - 2] ?? '');
      afterZero = digit === 0;
    });
    return informal && value >= 10 && value < 20 ? text.slice(1) : text;
  };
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
