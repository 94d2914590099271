-- manual: 5.1 next
case("clearing or assigning the fields of a list filled from its end visits each once", function()
  for _, size in ipairs({ 65, 129, 257, 513, 514, 1025 }) do
    for _, replacement in ipairs({ { 1 }, { false }, {} }) do
      local list, seen, visits = {}, {}, 0
      list[-1] = 0
      for index = size, 1, -1 do list[index] = 0 end
      for key in pairs(list) do
        expect(seen[key], nil, "size " .. size)
        seen[key], list[key], visits = true, replacement[1], visits + 1
      end
      expect(visits, size + 1, "size " .. size)
    end
  end
end)
