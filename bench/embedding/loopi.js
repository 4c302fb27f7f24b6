import { load } from '../../dist/index.js';

const { script } = (await load()).compile(
  'mut seen = 0\nfunc is_large(order : Order) : bool { seen += order.count; return order.total > 100 }',
  { types: { Order: { id: 'string', total: 'f64', count: 'i32' } } },
);

export const INSTANCES = 10_000;

export function start() {
  const { instance } = script.start();
  return (order) => instance.call('is_large', [order]).value;
}
