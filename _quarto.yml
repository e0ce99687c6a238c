# The one place that defines the order and navigation of the site and of the methodology PDF.
# Every notebook outside nbs/checks/ must be listed. `make docs` renders it with smalldocs.
project:
  type: website
  output-dir: _site
  render:
    - "nbs/**/*.ipynb"
    - "!nbs/checks/"
  resources:
    - "nbs/**/*.svg"
    - "nbs/**/*.png"

format:
  html:
    theme: default
    css: tools/site.css
    toc: true

website:
  title: scorecard
  search: true
  page-navigation: true
  navbar:
    title: scorecard
    left:
      - text: Guide
        href: nbs/index.ipynb
      - text: Methodology
        href: nbs/about/04_traceability.ipynb
      - text: Reference
        href: nbs/reference/00_functions.ipynb
    right:
      - text: Example model document
        href: example/model.html
      - text: Methodology as PDF
        href: methodology.pdf
  sidebar:
    - id: guide
      title: Guide
      contents:
        - text: Overview
          href: nbs/index.ipynb
    - id: methodology
      title: Methodology
      collapse-level: 1
      contents:
        - section: For the validator
          contents:
            - nbs/about/04_traceability.ipynb
        - section: Data
          contents:
            - nbs/1_data/00_errors.ipynb
            - nbs/1_data/01a_files.ipynb
            - nbs/1_data/01b_numbers.ipynb
            - nbs/1_data/01c_layout.ipynb
            - nbs/1_data/01d_tables.ipynb
            - nbs/1_data/01e_evidence.ipynb
            - nbs/1_data/01f_rules.ipynb
            - nbs/1_data/02_read.ipynb
            - nbs/1_data/05_columns.ipynb
            - nbs/1_data/06_outcome.ipynb
            - nbs/1_data/07_counts.ipynb
            - nbs/1_data/09_datasets.ipynb
        - section: Binning
          contents:
            - nbs/2_binning/00_woe.ipynb
            - nbs/2_binning/01_psi.ipynb
            - nbs/2_binning/02_bins.ipynb
            - nbs/2_binning/03_codes.ipynb
            - nbs/2_binning/04_fine.ipynb
            - nbs/2_binning/05_optimal.ipynb
            - nbs/2_binning/06_chimerge.ipynb
            - nbs/2_binning/07_rules.ipynb
            - nbs/2_binning/08_manual.ipynb
            - nbs/2_binning/09_feature.ipynb
            - nbs/2_binning/10_edits.ipynb
        - section: Validation
          contents:
            - nbs/5_validation/00_ranking.ipynb
            - nbs/5_validation/01_curves.ipynb
            - nbs/5_validation/02_delong.ipynb
            - nbs/5_validation/03_backtest.ipynb
            - nbs/5_validation/05_regulatory.ipynb
            - nbs/5_validation/06_grades.ipynb
            - nbs/5_validation/07_migration.ipynb
        - section: Reports
          contents:
            - nbs/6_report/00_style.ipynb
            - nbs/6_report/01_bin_chart.ipynb
            - nbs/6_report/01_charts.ipynb
        - section: The whole build
          contents:
            - nbs/7_workflow/20_cli_common.ipynb
    - id: reference
      title: Reference
      contents:
        - nbs/reference/00_functions.ipynb
        - nbs/reference/01_commands.ipynb
