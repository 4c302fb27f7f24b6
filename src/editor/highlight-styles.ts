// How each capture of queries/highlights.scm looks.

export interface Style {
  /** GitHub's class names, parted by spaces. */
  readonly classes: string;
  /** The parameters of an ANSI colour sequence. */
  readonly ansi: string;
  /** GitHub's colours for the classes. */
  readonly light: string;
  readonly dark: string;
}

const COMMENT: Style = { classes: 'pl-c', ansi: '90', light: '#59636e', dark: '#9198a1' };
const KEYWORD: Style = { classes: 'pl-k', ansi: '31', light: '#cf222e', dark: '#ff7b72' };
const CONSTANT: Style = { classes: 'pl-c1', ansi: '36', light: '#0550ae', dark: '#79c0ff' };
const FUNCTION: Style = { classes: 'pl-en', ansi: '35', light: '#6639ba', dark: '#d2a8ff' };
const PARAMETER: Style = { classes: 'pl-v', ansi: '33', light: '#953800', dark: '#ffa657' };
const LABEL: Style = { classes: 'pl-ent', ansi: '1;33', light: '#0550ae', dark: '#7ee787' };
const STRING: Style = { classes: 'pl-s', ansi: '32', light: '#0a3069', dark: '#a5d6ff' };

/** A capture that is not listed looks like its longest prefix that is. Variables and punctuation stay plain. */
const STYLES: ReadonlyMap<string, Style> = new Map(
  Object.entries({
    comment: COMMENT,
    'keyword.directive': COMMENT,
    keyword: KEYWORD,
    operator: KEYWORD,
    number: CONSTANT,
    boolean: CONSTANT,
    constant: CONSTANT,
    type: CONSTANT,
    module: CONSTANT,
    'character.special': CONSTANT,
    'function.builtin': CONSTANT,
    'variable.builtin': CONSTANT,
    'variable.parameter.builtin': CONSTANT,
    function: FUNCTION,
    'variable.parameter': PARAMETER,
    label: LABEL,
    string: STRING,
    'string.escape': { ...STRING, classes: 'pl-s pl-cce', ansi: '1;32' },
    'punctuation.special': { ...STRING, classes: 'pl-s pl-pse', ansi: '1;32' },
  }),
);

export function styleOf(capture: string): Style | undefined {
  const lastDot = capture.lastIndexOf('.');
  return STYLES.get(capture) ?? (lastDot < 0 ? undefined : styleOf(capture.slice(0, lastDot)));
}
