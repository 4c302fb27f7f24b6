// Reads a type in the notation of Rust, Go, Swift, TypeScript, Python or C++, and writes it in Loopi's.
import { RESERVED } from '../../vocabulary.ts';
import { entries } from './hint.ts';

const NAMES = new Map([
  ...entries('str', 'string'),
  ...entries('boolean', 'bool'),
  ...entries('number float64', 'f64'),
  ...entries('usize u64', 'i64'),
  ...entries('u32 int32', 'i32'),
  ...entries('dict Dict HashMap Record', 'Map'),
  ...entries('set HashSet', 'Set'),
  ...entries('tuple', 'Tuple'),
  ...entries('list Vec', 'List'),
]);

/** Returns the type that a text begins with, and how long it is there. */
export function respellType(text: string): { text: string; length: number } | undefined {
  const reader = new TypeReader(text);
  const type = reader.type();
  return reader.hasFailed ? undefined : { text: type, length: reader.at };
}

class TypeReader {
  at = 0;
  hasFailed = false;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  type(): string {
    // Arrays and structs are references already, and what a pointer adds is that it can be null.
    this.#take(/&(?: *mut\b)?|const\b/y);
    let type = this.#take(/[?*]/y) ? optional(this.#base()) : this.#base();
    while (!this.hasFailed) {
      if (this.#take(/\[\]/y)) type += '[]';
      else if (this.#take(/\?(?![=:])|\*|\| *(?:null|undefined|None)\b/y)) type = optional(type);
      else if (!this.#take(/&/y)) break;
    }
    return type;
  }

  #base(): string {
    if (this.hasFailed) return '';
    if (this.#take(/\(/y)) return tuple(this.#types(/\)/y));
    const prefix = this.#take(/\[(?:_|\d*)\]/y);
    if (prefix) return `${prefix === '[]' ? '[_]' : prefix}${this.type()}`;
    if (this.#take(/\[/y)) return this.#inBrackets();
    if (this.#take(/map\[/y)) return `Map<${this.#types(/\]/y).join(', ')}, ${this.type()}>`;

    const written = this.#expect(/[A-Za-z_]\w*/y);
    this.hasFailed ||= RESERVED.has(written) && !/^[if]\d\d$/.test(written);
    const name = NAMES.get(written) ?? written;
    const open = this.#take(/<|\[(?!\])/y);
    if (!open) return name;
    const types = this.#types(open === '<' ? />/y : /\]/y);
    if (name === 'range' && open === '[') return `range[${types[0]}]`;
    return name === 'Option' || name === 'Optional' ? optional(types[0]) : `${name}<${types.join(', ')}>`;
  }

  #inBrackets(): string {
    const first = this.type();
    if (this.#take(/:/y)) return `Map<${first}, ${this.#types(/\]/y).join(', ')}>`;
    if (this.#take(/,/y)) return tuple([first, ...this.#types(/\]/y)]);
    const length = this.#take(/;/y) ? this.#expect(/\d+/y) : '_';
    this.#expect(/\]/y);
    return `[${length}]${first}`;
  }

  #types(closer: RegExp): string[] {
    const types = [this.type()];
    while (!this.hasFailed && this.#take(/,/y)) types.push(this.type());
    this.#expect(closer);
    return types;
  }

  #expect(sticky: RegExp): string {
    const token = this.#take(sticky);
    this.hasFailed ||= token === '';
    return token;
  }

  #take(sticky: RegExp): string {
    let start = this.at;
    while (this.#text[start] === ' ') start++;
    sticky.lastIndex = start;
    if (!sticky.test(this.#text)) return '';
    this.at = sticky.lastIndex;
    return this.#text.slice(start, this.at);
  }
}

function tuple(types: readonly string[]): string {
  return types.length === 1 ? types[0] : `Tuple<${types.join(', ')}>`;
}

/** `[_]i32?` would be an array of optionals. */
function optional(type: string): string {
  return type.startsWith('[_]') ? `List<${type.slice('[_]'.length)}>?` : `${type}?`;
}
