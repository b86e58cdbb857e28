local M = {}

local function check_program(command)
  if vim.fn.executable(command[1]) == 0 then
    vim.health.error(("'%s' was not found"):format(command[1]), {
      "Run `pip install .` in a clone of samsvar, and put the program on the PATH.",
      "Or name it: vim.lsp.config('samsvar', { cmd = { '/path/to/samsvar', 'lsp' } })",
    })
    return
  end
  -- The command may be `python -m samsvar_server lsp`, so only its last word is swapped.
  local ask = vim.list_extend(vim.list_slice(command, 1, #command - 1), { "--version" })
  local result = vim.system(ask, { text = true }):wait(10000)
  if result.code == 0 then
    vim.health.ok(("%s, at %s"):format(vim.trim(result.stdout), vim.fn.exepath(command[1])))
  else
    vim.health.error(("'%s' does not start: %s"):format(command[1], vim.trim(result.stderr or "")))
  end
end

function M.check()
  vim.health.start("samsvar")
  if vim.fn.has("nvim-0.11") == 0 then
    vim.health.error("Neovim 0.11 or later is needed")
    return
  end
  local command = vim.lsp.config.samsvar.cmd
  if type(command) == "table" then
    check_program(command)
  end
  if vim.lsp.is_enabled and not vim.lsp.is_enabled("samsvar") then
    vim.health.warn("The server is not enabled", "Add vim.lsp.enable('samsvar') to init.lua.")
  end
  vim.health.info(("Servers running: %d"):format(#vim.lsp.get_clients({ name = "samsvar" })))
end

return M
