// A rules engine. A shop's staff write the rules as Loopi expressions, and the shop applies them to each order.
// Run it with `npx tsx examples/rules-engine.ts`.
import { hostFunction, load, type ToLoopi } from 'loopi';

const types = {
  Order: { customer: 'string', lines: '[_]Line', coupon: 'string?' },
  Line: { product: 'string', count: 'i32', price: 'f64' },
} as const;

type Order = ToLoopi<'Order', typeof types>;

/** Each gives a discount in percent. */
const RULES = {
  'large order': `
    mut total = 0.0
    for line in order.lines { total += line.count * line.price }
    if total > 100 { -> 10 } else { -> 0 }`,
  coupon: 'match order.coupon ?: "" { "SPRING" => 5, "STAFF" => 30, _ => 0 }',
  loyalty: 'min(earlier_orders(order.customer), 15)',
  misspelt: 'order.lines[0].cuont',
  endless: 'mut n = 1; while n > 0 { n = order.lines.length }; n',
};

/** Stands for a database. */
async function countOrders(customer: string): Promise<number> {
  return { ada: 12, brian: 1 }[customer] ?? 0;
}

const loopi = await load();

const rules = Object.entries(RULES).flatMap(([name, source]) => {
  const { script, diagnostics } = loopi.compile(source, {
    name,
    types,
    inputs: { order: 'Order' },
    functions: { earlier_orders: hostFunction(['string'], 'i32', countOrders) },
    result: 'i32',
  });
  if (!script) console.log(`rule "${name}" is refused: ${diagnostics[0].message}`);
  return script ? [{ name, script }] : [];
});

/** The best discount wins. A rule that fails gives none, and does not hold up the order. */
async function discountOf(order: Order): Promise<string> {
  let best = { name: 'no rule', percent: 0 };
  for (const { name, script } of rules) {
    const limits = { maxSteps: 10_000, maxMemory: 8, signal: AbortSignal.timeout(5000) };
    const { value = 0, panic } = await script.runAsync({ inputs: { order }, ...limits });
    if (panic) console.log(`rule "${name}" failed: ${panic.message}`);
    if (value > best.percent) best = { name, percent: value };
  }
  return `${best.percent}% by ${best.name}`;
}

const orders: Order[] = [
  { customer: 'ada', lines: [{ product: 'tea', count: 2, price: 4.5 }], coupon: 'SPRING' },
  { customer: 'brian', lines: [{ product: 'kettle', count: 3, price: 39 }] },
];
for (const order of orders) console.log(`${order.customer}: ${await discountOf(order)}`);
