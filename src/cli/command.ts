import { parseArgs } from 'node:util';
import { type ConfigError, usageError } from '../site/errors.ts';

/** One flag of a command. It takes a value if that has a name. */
export interface Flag {
  readonly value?: string;
  readonly short?: string;
  readonly multiple?: boolean;
  readonly summary: string;
}

/** What was typed after a command's name. */
export interface Arguments {
  readonly positionals: readonly string[];
  has(flag: string): boolean;
  /** The last value given. */
  text(flag: string): string | undefined;
  all(flag: string): string[];
  /** Throws a `ConfigError` for anything but a whole number. */
  number(flag: string): number | undefined;
}

/** A subcommand of `docgen`. */
export interface CliCommand {
  /** Its positional arguments, as help shows them. */
  readonly operands: string;
  readonly flags: Readonly<Record<string, Flag>>;
  /** Gives the exit status. */
  run(args: Arguments): Promise<number>;
}

/** A command's summary, and the way to its code: each is loaded only when it is run. */
export interface Listed {
  readonly summary: string;
  load(): Promise<{ readonly command: CliCommand }>;
}

/** `--root`, for the commands that work on a site. */
export const ROOT_FLAG: Flag = { value: 'DIR', summary: "the site's folder (default: the working directory)" };

/** Wrong usage: exit status 2. */
export const misuse = (message: string): ConfigError => usageError('usage', message);

/** Throws a `ConfigError` for an unknown flag, or one without its value. */
export async function parseArguments(args: string[], { flags, operands }: CliCommand): Promise<Arguments> {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(flags, name)) {
      const { suggest } = await import('../site/suggest.ts');
      const known = Object.keys(flags).map((flag) => `--${flag}`);
      throw misuse(`The option ${rawName} is unknown. ${suggest(rawName, known)}`);
    }
    const wanted = flags[name].value;
    if (wanted && (!value || (!inlineValue && /^-./.test(value)))) throw misuse(`Write it as ${rawName} ${wanted}.`);
    if (!wanted && value !== undefined) throw misuse(`The option ${rawName} takes no value.`);
  }
  const most = operands.includes('...') ? Infinity : Number(operands !== '');
  if (positionals.length > most) throw misuse(`The argument ${positionals[most]} is one too many. See --help.`);
  const all = (flag: string): string[] => given.filter(({ name }) => name === flag).map(({ value }) => value ?? '');
  const text = (flag: string): string | undefined => all(flag).at(-1);
  const number = (flag: string): number | undefined => {
    const value = text(flag);
    if (value === undefined || /^\d+$/.test(value)) return value === undefined ? undefined : Number(value);
    throw misuse(`--${flag} must be a whole number, but is ${value}.`);
  };
  return { positionals, all, text, number, has: (flag) => text(flag) !== undefined };
}

/** Two columns, as help shows them. */
export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

/** What `docgen NAME --help` prints. */
export function helpOf(name: string, summary: string, { operands, flags }: CliCommand): string {
  const rows = Object.entries(flags).map(([flag, { value, short, multiple, summary }]): [string, string] => [
    `${short ? `-${short},` : '   '} --${flag}${value ? ` ${value}` : ''}`,
    multiple ? `${summary}; may be repeated` : summary,
  ]);
  return `Usage: docgen ${name} ${operands && `${operands} `}[OPTIONS]\n\n${summary}\n\n${columns(rows)}`;
}
