const heap = [];

function siftDown(root, size) {
  for (let child = 2 * root + 1; child < size; child = 2 * root + 1) {
    if (child + 1 < size && heap[child] < heap[child + 1]) child++;
    if (heap[root] >= heap[child]) return;
    const held = heap[root];
    heap[root] = heap[child];
    heap[child] = held;
    root = child;
  }
}

const size = 600000;
let state = 1;
for (let i = 0; i < size; i++) {
  state = (state * 1237 + 1) % 1000003;
  heap.push(state);
}
for (let root = size / 2; root >= 0; root--) siftDown(root, size);
for (let end = size - 1; end > 0; end--) {
  const largest = heap[0];
  heap[0] = heap[end];
  heap[end] = largest;
  siftDown(0, end);
}
console.log(heap[size / 3]);
