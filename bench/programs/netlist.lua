local lines, nets, pins, count, known = {}, {}, {}, 120000, 0
for i = 0, count - 1 do
  lines[i + 1] = string.format("ic%d,%d,/controller/sheet_%d/net%d", i // 16, i % 16, i % 3, i * 31 % 100)
end
for i = 1, count do
  local fields = {}
  for field in lines[i]:gmatch("[^,]+") do fields[#fields + 1] = field end
  local net, found = fields[3]:sub(2):upper(), known + 1
  for k = 1, known do
    if nets[k] == net then
      found = k
      break
    end
  end
  if found > known then known, nets[found], pins[found] = found, net, 0 end
  pins[found] = pins[found] + tonumber(fields[2]) + net:find("NET", 1, true) - 1
end
table.sort(lines)
local order = {}
for k = 1, known do order[k] = k end
table.sort(order, function(a, b) return nets[a] < nets[b] end)
print(string.format("%d %s %d %s", known, nets[order[1]], pins[order[1]], lines[count]))
