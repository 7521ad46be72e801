local function say(text) io.stdout:write(text, "\n") end
local function await(condition) assert(vim.wait(60000, condition, 5)) end
local function request(method, line, column)
  local params = {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = line, character = column },
  }
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))
  return reply.result
end
local function line(number) return vim.fn.getline(number) end

vim.api.nvim_buf_set_lines(0, 0, -1, false, {
  "import hex;",
  "let n = 3; game P = Hex(size: n) {",
  "/* 😀é */ black e5;",
  "}",
  "board B on Rhombus(2);",
})
await(function() return #vim.diagnostic.get(0) > 0 end)
local problem = vim.diagnostic.get(0)[1]
say(("error at byte %d of line %d: %s"):format(problem.col, problem.lnum + 1, problem.message:match("[^\n]*")))

vim.api.nvim_buf_set_text(0, 2, problem.col, 2, problem.end_col, { "c1" })
await(function() return #vim.diagnostic.get(0) == 0 end)
say("mended")
say("hover: " .. vim.split(request("hover", 4, 12).contents.value, "\n")[2])
await(function()
  return #vim.tbl_filter(function(item) return item.label == "c3" end, request("completion", 2, 17).items) == 1
end)
say("offered: c3")

vim.api.nvim_win_set_cursor(0, { 2, 4 })
vim.lsp.buf.rename("side")
await(function() return line(2):find("side") ~= nil end)
say("renamed: " .. line(2))

vim.fn.search("Hex")
vim.lsp.buf.definition()
await(function() return vim.fn.expand("%:t") ~= "new.game" end)
say(("jumped to %s: %s"):format(vim.fn.expand("%:t"), line(".")))
vim.cmd("qall!")
