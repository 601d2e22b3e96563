import type { Context, DraftDocument, FilterContext, Plugin } from '../../plugin-api/index.ts';

/** How the documents of one kind are numbered. */
export interface SerialScheme {
  /** P is the prefix, S the series, Y the year, M the month and C the count, each repeated to its width. */
  readonly format: string;
  readonly prefix?: string;
  readonly series?: string | number;
  /** The first count. Default: 1. */
  readonly start?: number;
}

/** Gives each document with a `serial` key its number, as `page.serial`. */
export function serials(schemes: Readonly<Record<string, SerialScheme>>): Plugin {
  return {
    name: 'serials',
    async plan(documents, build): Promise<void> {
      const numbered = documents.filter(({ page }) => page.serial);
      if (numbered.length > 0) await (await import('./plan.ts')).planNumbers(numbered, schemes, build);
    },
    beforeDocument: withholdOutsideBuild,
    filters: {
      async serial_of(this: FilterContext, identity: unknown): Promise<string | undefined> {
        return (await import('./register-file.ts')).readRegister(this).entryOf(String(identity))?.serial;
      },
    },
    commands: {
      serials: {
        summary: 'Lists and checks the serial numbers that have been issued.',
        options: { csv: { type: 'boolean', summary: 'prints the register as CSV' } },
        run: async (context) => (await import('./command.ts')).listSerials(context, schemes),
      },
    },
  };
}

/** Without this, a document that was never planned would print its scheme as if that were its number. */
function withholdOutsideBuild({ page, placeOf }: DraftDocument, context: Context): void {
  if (!page.serial || page.serialIssued) return;
  page.serial = null;
  const message = 'Only `docgen build` issues serial numbers, so this document shows none.';
  context.warn('no-serial', message, placeOf('serial'));
}
