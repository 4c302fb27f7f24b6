// loopi.json, which tells `loopi check` and the language server what a host declares. loopi.schema.json describes it.
import * as json from 'jsonc-parser/lib/esm/main.js';
import type { CheckOptions } from '../check/check.ts';
import type { Code, Diagnostic } from '../syntax/diagnostic.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import type { Source } from '../syntax/source.ts';
import {
  BadDeclaration,
  checkVersion,
  DECLARATION_KEYS,
  readDeclarations,
  VERSION,
  type Path,
} from './declarations.ts';
import { isRecord, mustBe } from './misuse.ts';

export const CONFIG_NAME = 'loopi.json';

export interface Config {
  /** `null` if there is a diagnostic. */
  readonly options: CheckOptions | null;
  /** Placed in the file. */
  readonly diagnostics: Diagnostic[];
}

const SYNTAX_ERRORS: Readonly<Record<ReturnType<typeof json.printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not JSON, in which every name and text stands in double quotes',
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'expected a name in double quotes; JSON allows no comma after the last item',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected `:`',
  CommaExpected: 'expected `,`',
  CloseBraceExpected: 'expected `}`',
  CloseBracketExpected: 'expected `]`',
  EndOfFileExpected: 'expected the end of the file',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfComment: 'JSON has no comments',
  UnexpectedEndOfString: 'this string has no closing quote',
  UnexpectedEndOfNumber: 'this is not a number',
  InvalidUnicode: '`\\u` needs four hexadecimal digits',
  InvalidEscapeCharacter: 'this string has an escape that JSON lacks',
  InvalidCharacter: 'this string has a control character',
  '<unknown ParseErrorCode>': 'this is not JSON',
};

export function readConfig(parser: LoopiParser, { text }: Source): Config {
  const errors: json.ParseError[] = [];
  let root: json.Node;
  try {
    root = json.parseTree(text, errors, { disallowComments: true }) as json.Node;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return rejected('limit', 'the file is nested too deeply', { offset: 0, length: 0 });
  }
  if (errors.length > 0) return rejected('syntax', SYNTAX_ERRORS[json.printParseErrorCode(errors[0].error)], errors[0]);
  const repeated = firstRepeatedKey(root);
  if (repeated) return rejected('redeclared', `\`${repeated.value}\` is given twice`, repeated);
  try {
    return { options: readDeclarations(parser, checkKeys(json.getNodeValue(root))), diagnostics: [] };
  } catch (error) {
    if (!(error instanceof BadDeclaration)) throw error;
    return rejected('host-error', error.message, placeOf(error, root));
  }
}

function rejected(code: Code, message: string, { offset, length }: Pick<json.Node, 'offset' | 'length'>): Config {
  const span = { start: offset, end: offset + length };
  return { options: null, diagnostics: [{ severity: 'error', code, message, span }] };
}

/** The version comes first, since a later one may have other keys. */
function checkKeys(config: unknown): Readonly<Record<string, unknown>> {
  if (!isRecord(config)) throw new BadDeclaration(mustBe(CONFIG_NAME, 'an object', config), []);
  if (config.version === undefined) throw new BadDeclaration(`${CONFIG_NAME} needs \`"version": ${VERSION}\``, []);
  checkVersion(config.version);
  rejectOtherKeys(config, DECLARATION_KEYS, []);
  if (config.$schema !== undefined && typeof config.$schema !== 'string') {
    throw new BadDeclaration(mustBe('`$schema`', 'a string', config.$schema), ['$schema']);
  }
  for (const [name, signature] of Object.entries(isRecord(config.functions) ? config.functions : {})) {
    if (isRecord(signature)) rejectOtherKeys(signature, ['parameters', 'result'], ['functions', name]);
  }
  return config;
}

function rejectOtherKeys(record: object, known: readonly string[], path: Path): void {
  const other = Object.keys(record).find((key) => !known.includes(key));
  if (other === undefined) return;
  throw new BadDeclaration(
    `there is no key \`${other}\` here; the keys are ${known.join(', ')}`,
    [...path, other],
    'key',
  );
}

function firstRepeatedKey(root: json.Node): json.Node | undefined {
  const nodes = [root];
  for (const { type, children = [] } of nodes) {
    const seen = new Set<unknown>();
    for (const child of children) {
      const key = type === 'object' ? child.children?.[0] : undefined;
      if (key && seen.has(key.value)) return key;
      seen.add(key?.value);
      nodes.push(child);
    }
  }
  return undefined;
}

/** What is missing is placed at the nearest value that is there. */
function placeOf({ path, part }: BadDeclaration, root: json.Node): json.Node {
  for (let length = path.length; length > 0; length--) {
    const value = json.findNodeAtLocation(root, path.slice(0, length));
    if (value) return part === 'key' ? (value.parent?.children?.[0] ?? value) : value;
  }
  return root;
}
