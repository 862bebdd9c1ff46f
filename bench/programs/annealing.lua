local parts, other, seed, x, y, sqrt = 400, {}, 1, {}, {}, math.sqrt
local function nextBelow(below)
  seed = (seed * 421 + 17117) % 81000
  return seed % below
end
local function length(a, b)
  local dx, dy = x[a] - x[b], y[a] - y[b]
  return sqrt(dx * dx + dy * dy)
end
local function swap(a, b)
  x[a], x[b] = x[b], x[a]
  y[a], y[b] = y[b], y[a]
end
for i = 1, parts do
  x[i], y[i], other[i] = (i - 1) % 20 * 2.54, (i - 1) // 20 * 2.54, nextBelow(parts) + 1
end
for _ = 1, 1500000 do
  local a, b = nextBelow(parts) + 1, nextBelow(parts - 1) + 1
  local before = length(a, other[a]) + length(b, other[b])
  swap(a, b)
  if length(a, other[a]) + length(b, other[b]) > before then swap(a, b) end
end
local total = 0
for i = 1, parts do total = total + length(i, other[i]) end
print(string.format("%.3f", total))
