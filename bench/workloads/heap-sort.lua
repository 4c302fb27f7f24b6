local heap = {}

local function sift_down(root, size)
  local child = 2 * root
  while child <= size do
    if child < size and heap[child] < heap[child + 1] then child = child + 1 end
    if heap[root] >= heap[child] then return end
    heap[root], heap[child] = heap[child], heap[root]
    root = child
    child = 2 * root
  end
end

local size, state = 600000, 1
for i = 1, size do
  state = (state * 1237 + 1) % 1000003
  heap[i] = state
end
for root = math.floor(size / 2), 1, -1 do sift_down(root, size) end
for last = size, 2, -1 do
  heap[1], heap[last] = heap[last], heap[1]
  sift_down(1, last - 1)
end
print(heap[math.floor(size / 3) + 1])
