local lines, format, byte = {}, string.format, string.byte
for i = 0, 399999 do
  lines[i + 1] = format("N%06d G0%d X%.3f Y%.3f F%-4d\n", i, i % 2, i % 977 * 0.1, i // 977 * 0.05, 100 + i % 9 * 50)
end
local program, total, check = table.concat(lines), 0, 0
for k = 1, #program do
  local code = byte(program, k)
  if code == 10 then
    total, check = total + check, 0
  else
    check = check ~ code
  end
end
print(#program .. " " .. total)
