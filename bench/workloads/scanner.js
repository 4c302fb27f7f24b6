const isDigit = (c) => c >= '0' && c <= '9';
const isLetter = (c) => (c >= 'a' && c <= 'z') || c === '_';

function scan(text) {
  let score = 0;
  let at = 0;
  while (at < text.length) {
    const c = text[at];
    if (isDigit(c)) {
      let number = 0;
      while (at < text.length && isDigit(text[at])) number = number * 10 + text.charCodeAt(at++) - 48;
      score += number % 7;
    } else if (isLetter(c)) {
      const start = at;
      while (at < text.length && isLetter(text[at])) at++;
      score += text.slice(start, at) === 'let' ? 3 : 1;
    } else {
      if (c !== ' ' && c !== '\n') score += 2;
      at++;
    }
  }
  return score;
}

const lines = Array.from({ length: 20000 }, (_, n) => `let unit_price = (count + ${n}) * ${n % 97} - rebate;`);
const text = lines.join('\n');
let total = 0;
for (let round = 0; round < 10; round++) total += scan(text);
console.log(total);
