if vim.g.loaded_samsvar or vim.fn.has("nvim-0.11") == 0 then
  return
end
vim.g.loaded_samsvar = true

vim.api.nvim_create_user_command("SamsvarFixAll", function()
  require("samsvar").fix_all()
end, { desc = "Put all of the buffer's variants right" })
