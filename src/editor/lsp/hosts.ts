// The loopi.json files, each read again only when its text has changed.
import type { CheckOptions } from '../../check/check.ts';
import { readConfig } from '../../host/config.ts';
import type { Diagnostic } from '../../syntax/diagnostic.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import type { Source } from '../../syntax/source.ts';

export interface HostFile {
  readonly uri: string;
  readonly source: Source;
  /** Why its text could not be had. */
  readonly fault?: Diagnostic;
}

/** Gives the loopi.json that applies to a script, as it is now. */
export type FindHostFile = (scriptUri: string) => HostFile | undefined;

export interface Host extends HostFile {
  /** Empty if there are diagnostics. */
  readonly options: CheckOptions;
  readonly diagnostics: readonly Diagnostic[];
}

export class Hosts {
  readonly #parser: LoopiParser;
  readonly #find: FindHostFile;
  readonly #known = new Map<string, Host>();

  constructor(parser: LoopiParser, find: FindHostFile) {
    this.#parser = parser;
    this.#find = find;
  }

  /** The same object, for as long as the file stays the same. */
  of(scriptUri: string): Host | undefined {
    const file = this.#find(scriptUri);
    if (!file) return undefined;
    const known = this.#known.get(file.uri);
    if (known?.source.text === file.source.text && known.fault?.message === file.fault?.message) return known;
    const { options, diagnostics } = file.fault
      ? { options: null, diagnostics: [file.fault] }
      : readConfig(this.#parser, file.source);
    const host = { ...file, options: options ?? {}, diagnostics };
    this.#known.set(file.uri, host);
    return host;
  }
}
