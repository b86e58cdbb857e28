;;; samsvar-eglot.el --- Check Scandinavian text with samsvar -*- lexical-binding: t -*-

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '((text-mode markdown-mode) "samsvar" "lsp")))
