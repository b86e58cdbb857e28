- id: samsvar
  name: samsvar
  description: Check Norwegian Bokmål for misspellings and mixed forms
  entry: samsvar check --force-exclude --fail-on warning
  language: python
  files: (?i)\.(txt|text|md|markdown|mdx|qmd|rmd|html|htm|xhtml|tex|ltx|rst|adoc|asciidoc|typ|po)$
  # samsvar spreads the files over the cores itself.
  require_serial: true
