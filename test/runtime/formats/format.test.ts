import test from 'ava';
import { arrayOf, BOOL, F64, I32, optionalOf, STRING, typeName, UNKNOWN } from '../../../src/program/types.ts';
import { formatProblem } from '../../../src/runtime/formats/format.ts';

const SUITING = [
  ['😀^+012,.3e', I32],
  ['100000000.100000000f', F64],
  [' 5,', F64],
  [',d', I32],
  ['*<05', STRING],
  ['>5', optionalOf(I32)],
  ['+.2x', UNKNOWN],
];

for (const [format, type] of SUITING) {
  test(`${format} suits ${typeName(type)}`, (t) => t.is(formatProblem(format, type), undefined));
}

const UNSUITED = [
  ['5>2<', I32, 'this is not a format', '`>12,.2f`'],
  ['{>5', I32, 'this is not a format', '`>12,.2f`'],
  ['.f', UNKNOWN, 'this is not a format', '`>12,.2f`'],
  ['%5d', I32, 'this is not a format', 'leave out the `%`'],
  ['>8.2%', F64, 'this is not a format', '`{100 * x:.1f}%`'],
  ['0=+8', I32, 'this is not a format', '`{x:+08}`'],
  ['=>#06x', I32, 'this is not a format', '`0x{x:04x}`'],
  ['#>_d', I32, 'this is not a format', '`{x:,}`'],
  ['_^.3g', F64, 'this is not a format', 'use `f` or `e`'],
  ['<10s', STRING, 'this is not a format', 'leave out the `s`'],
  ['3i', I32, 'this is not a format', '`d`'],
  ['c', I32, 'this is not a format', '`{chr(x)}`'],
  ['100000001', STRING, 'a string cannot be longer than 100000000', 'smaller'],
  ['.100000001e', F64, 'a string cannot be longer than 100000000', 'smaller'],
  ['o', F64, 'the format `o` is for integers, not `f64`', '`.0f`'],
  ['8.3', F64, 'a precision needs the type `e` or `f`', '`.3f`'],
  ['.0d', I32, 'a precision needs the type `e` or `f`', '`.0f`'],
  [',b', I32, '`,` groups decimal digits, so it does not go with `b`', 'leave out'],
  ['.2f', STRING, '`f` in a format is for numbers, not `string`', '`*>12`'],
  ['.2', STRING, '`.2` in a format is for numbers, not `string`', '`*>12`'],
  [',', arrayOf(I32), '`,` in a format is for numbers, not `[_]i32`', '`*>12`'],
  ['+', BOOL, '`+` in a format is for numbers, not `bool`', '`*>12`'],
  ['05', optionalOf(I32), '`0` in a format is for numbers, not `i32?`', '`(x ?: 0)`'],
];

for (const [format, type, message, hint] of UNSUITED) {
  test(`${format} does not suit ${typeName(type)}`, (t) => {
    const problem = formatProblem(format, type);
    t.is(problem?.message, message);
    t.true(problem.help.includes(hint), problem.help);
  });
}
