// Expressions as text, with only the parentheses that precedence demands, so that the parsers have it to decide.

export interface Code {
  readonly text: string;
  /** How tightly it binds: a position in `LEVELS`. */
  readonly level: number;
}

const LEVELS = [
  'value',
  '||',
  '&&',
  '== != < <= > >=',
  '?:',
  '..',
  '|',
  '^',
  '&',
  '<< >> >>>',
  '+ -',
  '* / %',
  'prefix',
  'cast',
  'postfix',
];

const LEVEL_OF = new Map(LEVELS.flatMap((names, level) => names.split(' ').map((name) => [name, level] as const)));

function levelOf(name: string): number {
  return LEVEL_OF.get(name) ?? 0;
}

function within(code: Code, level: number): string {
  return code.level >= level ? code.text : `(${code.text})`;
}

export function atom(text: string | number | bigint): Code {
  return { text: `${text}`, level: levelOf(`${text}`.startsWith('-') ? 'prefix' : 'postfix') };
}

/** A block, an `if` or a loop, which stands bare only where a whole value does. */
export function compound(text: string): Code {
  return { text, level: levelOf('value') };
}

/** For a place where a `{` would start a body, such as a loop's header. */
export function plain(code: Code): string {
  return within(code, levelOf('||'));
}

export function binary(left: Code, operator: string, right: Code): Code {
  const level = levelOf(operator);
  const groupsRight = operator === '?:';
  const groupsLeft = !groupsRight && level !== levelOf('==');
  const text = `${within(left, groupsLeft ? level : level + 1)} ${operator} ${within(right, groupsRight ? level : level + 1)}`;
  return { text, level };
}

export function prefix(operator: string, operand: Code): Code {
  const level = levelOf('prefix');
  const wouldFuse = operator === '-' && operand.text.startsWith('-');
  return { text: `${operator}${wouldFuse ? `(${operand.text})` : within(operand, level)}`, level };
}

export function postfix(operand: Code, suffix: string): Code {
  return atom(`${within(operand, levelOf('postfix'))}${suffix}`);
}

export function cast(operand: Code, type: string): Code {
  const level = levelOf('cast');
  return { text: `${beforeColon(within(operand, level))}:${type}`, level };
}

export function call(name: string, ...operands: Code[]): Code {
  return atom(`${name}(${list(operands)})`);
}

export function method(owner: Code, name: string, ...operands: Code[]): Code {
  return postfix(owner, `.${name}(${list(operands)})`);
}

export function index(owner: Code, position: Code): Code {
  return postfix(owner, `[${plain(position)}]`);
}

export function list(items: readonly Code[]): string {
  return items.map(({ text }) => text).join(', ');
}

export function range(from: Code | null, to: Code | null, inclusive = false, step: Code | null = null): Code {
  const ends = `${bound(from)}${inclusive ? '..=' : '..'}`;
  const text = step ? `${ends}${beforeColon(bound(to))}:${afterColon(bound(step))}` : `${ends}${bound(to)}`;
  return { text, level: levelOf('..') };
}

export function clampedSlice(owner: Code, from: Code | null, to: Code | null): Code {
  return postfix(owner, `[${beforeColon(bound(from))}:${afterColon(bound(to))}]`);
}

/** A part of a range, or the start of a counted loop. */
export function bound(code: Code | null): string {
  return code ? within(code, levelOf('|')) : '';
}

/** `x?` and a colon would read as `?:`. */
function beforeColon(text: string): string {
  return text.endsWith('?') ? `(${text})` : text;
}

/** A colon and `i32(x)` would read as a cast. */
function afterColon(text: string): string {
  return /^[if](32|64)/.test(text) ? `(${text})` : text;
}
