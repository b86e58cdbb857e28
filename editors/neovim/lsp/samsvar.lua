---@type vim.lsp.Config
return {
  cmd = { "samsvar", "lsp" },
  filetypes = { "text", "markdown", "mdx", "quarto", "tex", "plaintex", "rst", "asciidoc", "typst", "html", "po" },
  root_markers = { "samsvar.toml", ".samsvar.toml", "pyproject.toml", ".git" },
  before_init = function(params)
    -- Neovim 0.11 pulls diagnostics but cannot be told to pull again, so a word added to a list
    -- would stay marked. Without this capability the server pushes them instead.
    params.capabilities.textDocument.diagnostic = nil
  end,
}
