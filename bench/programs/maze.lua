local side, blocked, sum = 300, {}, 0
for i = 0, side * side - 1 do
  local row, column = i // side, i % side
  blocked[i + 1] = row == 0 or column == 0 or row == side - 1 or column == side - 1 or (row * 7 + column * column) % 5 == 0
end
local steps = { 1, -1, side, -side }
for start = 1, 60 do
  local distance, queue, head, tail = {}, { start * side + start + 1 }, 0, 1
  for i = 1, side * side do distance[i] = 0 end
  distance[queue[1]] = 1
  while head < tail do
    head = head + 1
    local cell = queue[head]
    for k = 1, 4 do
      local next = cell + steps[k]
      if not blocked[next] and distance[next] == 0 then
        distance[next] = distance[cell] + 1
        tail = tail + 1
        queue[tail] = next
      end
    end
  end
  sum = sum + tail + distance[queue[tail]]
end
print(sum)
