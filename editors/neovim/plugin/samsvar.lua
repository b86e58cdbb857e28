if vim.g.loaded_samsvar or vim.fn.has("nvim-0.11") == 0 then
  return
end
vim.g.loaded_samsvar = true

-- Neovim has no file type for MDX, and starts no client without one.
if not vim.filetype.match({ filename = "a.mdx" }) then
  vim.filetype.add({ extension = { mdx = "mdx" } })
end

vim.api.nvim_create_user_command("SamsvarFixAll", function()
  require("samsvar").fix_all()
end, { desc = "Put all of the buffer's variants right" })
