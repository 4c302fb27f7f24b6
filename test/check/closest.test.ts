import test from 'ava';
import { closest } from '../../src/check/help/closest.ts';

// In a word of three to five letters, one edit is allowed and two are not.
const ONE_EDIT = [
  'xabcd',
  'abxcd',
  'abcdx',
  'bcd',
  'acd',
  'abc',
  'xbcd',
  'abxd',
  'abcx',
  'bacd',
  'acbd',
  'abdc',
  'ABCD',
];
const TWO_EDITS = ['xxabcd', 'xabcdx', 'cd', 'bc', 'xycd', 'xbcy', 'badc', 'bcdx', 'xabc', 'cbad'];

test('a letter added, dropped, changed or swapped with its neighbour is one edit, wherever it stands', (t) => {
  for (const other of ONE_EDIT) t.deepEqual([closest('abcd', [other]), closest(other, ['abcd'])], [other, 'abcd']);
  for (const other of TWO_EDITS) t.is(closest('abcd', [other]), undefined, other);
});

test('a third of the letters may be wrong', (t) => {
  t.deepEqual(
    [closest('ab', ['ax']), closest('abcdef', ['abcdxy']), closest('abcdef', ['abcxyz'])],
    [undefined, 'abcdxy', undefined],
  );
});

test('the nearest wins, and the first of those', (t) => {
  t.is(closest('abcdef', ['abcdxy', 'abcdex', 'abcdey']), 'abcdex');
});

test('a word is not proposed for itself', (t) => t.is(closest('abcd', ['abcd']), undefined));

test('a word of more than 64 letters is not compared', (t) => {
  t.deepEqual(
    [closest('n'.repeat(64), ['n'.repeat(63)]), closest('n'.repeat(65), ['n'.repeat(64)])],
    ['n'.repeat(63), undefined],
  );
});
