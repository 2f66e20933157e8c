-- Does the main job with the keys of the documented set-up, and writes what it saw to seen.json.
local patience_ms = 60000

local function await(what, found)
  assert(vim.wait(patience_ms, function() return found() and true or false end, 10), "gave up waiting for " .. what)
  return found()
end

local function floating_window()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then return window end
  end
end

local function first_diagnostic()
  return vim.diagnostic.get(0)[1]
end

local function main()
  local seen = {}
  vim.cmd("edit first.eq")
  seen.diagnostic = await("a diagnostic", first_diagnostic).code

  vim.fn.search("^theorem.*a \\zs+ b")
  vim.cmd("normal K")
  local hover = await("a hover", floating_window)
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(hover), 0, -1, true), "\n")
  vim.api.nvim_win_close(hover, true)

  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  vim.api.nvim_win_set_cursor(0, { first_diagnostic().lnum + 1, first_diagnostic().col })
  vim.cmd("normal gra")
  await("the proof to close", function() return vim.bo.modified and not first_diagnostic() end)
  vim.cmd("write")

  vim.cmd("edit second.eq")
  await("a diagnostic in a second file", first_diagnostic)
  seen.servers = #(vim.lsp.get_clients or vim.lsp.get_active_clients)()
  vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
end

local succeeded, failure = pcall(main)
if not succeeded then io.stderr:write(failure, "\n") end
vim.cmd(succeeded and "qall!" or "cquit")
