-- manual: 5.1 next
case("assigning to the fields of a list filled from its end visits each once", function()
  for _, size in ipairs({ 65, 129, 257, 513, 514, 1025 }) do
    local list, visits = { [-1] = 0 }, 0
    for index = size, 1, -1 do list[index] = 0 end
    for key, value in pairs(list) do
      list[key] = value + 1
      visits = visits + 1
    end
    expect(visits, size + 1, "size " .. size)
  end
end)
