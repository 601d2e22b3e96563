import { Context } from 'liquidjs';
import { isData } from '../data/is-data.ts';
import { looseSpelling } from '../front-matter/check.ts';

/** Liquid's variables, in which `item.first_name` also finds the key `First Name` if none is spelt that way. */
export class Variables extends Context {
  override readProperty(scope: object, key: Parameters<Context['readProperty']>[1]): unknown {
    const value = super.readProperty(scope, key);
    // Filters such as `where` look for a record's keys as variables, and come to the globals if they miss.
    const holder = scope === this.globals ? this.environments : scope;
    if (value !== undefined || typeof key !== 'string' || !isData(holder)) return value;
    const spelling = looseSpelling(key);
    const written = Object.keys(holder).find((name) => looseSpelling(name) === spelling);
    return written === undefined ? undefined : super.readProperty(holder, written);
  }

  /** Partials, and filters such as `where`, get variables of their own. */
  override spawn(scope = {}): Context {
    const { opts, globals, sync, memoryLimit, renderLimit, liquid } = this;
    return new Variables(scope, opts, { globals, sync }, { memoryLimit, renderLimit, liquid });
  }
}
