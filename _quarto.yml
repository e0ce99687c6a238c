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
        href: nbs/guide/00_first_card.ipynb
      - text: Methodology
        href: nbs/about/00_reading.ipynb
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
        - nbs/guide/00_first_card.ipynb
        - nbs/guide/01_reading_files.ipynb
        - nbs/guide/02_defining_the_target.ipynb
        - nbs/guide/03_editing_bins.ipynb
        - nbs/guide/04_making_decisions.ipynb
        - nbs/guide/05_validating.ipynb
        - nbs/guide/06_deploying.ipynb
        - nbs/guide/07_stronger_card.ipynb
        - nbs/guide/08_large_data.ipynb
    - id: methodology
      title: Methodology
      collapse-level: 1
      contents:
        - section: For the validator
          contents:
            - nbs/about/00_reading.ipynb
            - nbs/about/01_notation.ipynb
            - nbs/about/02_case_study.ipynb
            - nbs/about/03_limits.ipynb
            - nbs/about/04_defaults.ipynb
            - nbs/about/05_traceability.ipynb
        - section: Data
          contents:
            - nbs/1_data/03_target.ipynb
            - nbs/1_data/03a_arrears.ipynb
            - nbs/1_data/04_samples.ipynb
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
        - section: The model
          contents:
            - nbs/3_model/00_sums.ipynb
            - nbs/3_model/01_screens.ipynb
            - nbs/3_model/02_logistic.ipynb
            - nbs/3_model/03_moves.ipynb
            - nbs/3_model/04_stepwise.ipynb
            - nbs/3_model/05_joint.ipynb
            - nbs/3_model/06_pairs.ipynb
        - section: Points
          contents:
            - nbs/4_points/00_scaling.ipynb
            - nbs/4_points/01_table.ipynb
            - nbs/4_points/02_scoring.ipynb
            - nbs/4_points/03_card.ipynb
            - nbs/4_points/04_file.ipynb
        - section: Decisions
          contents:
            - nbs/4_points/05_bands.ipynb
            - nbs/4_points/06_cutoffs.ipynb
            - nbs/4_points/07_reasons.ipynb
            - nbs/4_points/08_policy.ipynb
            - nbs/4_points/09_explain.ipynb
        - section: Deployment
          contents:
            - nbs/4_points/10_sql.ipynb
            - nbs/4_points/11_pmml.ipynb
            - nbs/4_points/12_python.ipynb
            - nbs/4_points/13_sheet.ipynb
            - nbs/4_points/14_excel.ipynb
            - nbs/4_points/15_typed_in.ipynb
            - nbs/4_points/16_engines.ipynb
            - nbs/4_points/19_spark.ipynb
        - section: Validation
          contents:
            - nbs/5_validation/00_ranking.ipynb
            - nbs/5_validation/01_curves.ipynb
            - nbs/5_validation/02_delong.ipynb
            - nbs/5_validation/03_backtest.ipynb
            - nbs/5_validation/03a_tally.ipynb
            - nbs/5_validation/04_calibrate.ipynb
            - nbs/5_validation/05_regulatory.ipynb
            - nbs/5_validation/06_grades.ipynb
            - nbs/5_validation/07_migration.ipynb
            - nbs/5_validation/09_verdicts.ipynb
            - nbs/5_validation/10_tests.ipynb
            - nbs/5_validation/11_validate.ipynb
            - nbs/5_validation/12_monitor.ipynb
            - nbs/5_validation/13_fairness.ipynb
        - section: The model document
          contents:
            - nbs/6_report/07_document.ipynb
            - nbs/6_report/05_crosscheck.ipynb
            - nbs/6_report/06a_against_trees.ipynb
            - nbs/6_report/04_reports.ipynb
        - section: The whole build
          contents:
            - nbs/7_workflow/00_options.ipynb
            - nbs/7_workflow/01_survey.ipynb
            - nbs/7_workflow/02_selection.ipynb
            - nbs/7_workflow/02a_effects.ipynb
            - nbs/7_workflow/03_build.ipynb
            - nbs/7_workflow/04_refit.ipynb
            - nbs/7_workflow/06_profile.ipynb
            - nbs/7_workflow/07_cross_validation.ipynb
            - nbs/7_workflow/08_trees.ipynb
            - nbs/7_workflow/09_challenger.ipynb
            - nbs/7_workflow/30_rejects.ipynb
            - nbs/7_workflow/31_rejects_tested.ipynb
            - nbs/7_workflow/33_over_time.ipynb
        - section: Appendix on reading data
          contents:
            - nbs/1_data/00_errors.ipynb
            - nbs/1_data/01a_files.ipynb
            - nbs/1_data/01b_numbers.ipynb
            - nbs/1_data/01c_layout.ipynb
            - nbs/1_data/01d_tables.ipynb
            - nbs/1_data/01e_formats.ipynb
            - nbs/1_data/01f_evidence.ipynb
            - nbs/1_data/01g_rules.ipynb
            - nbs/1_data/01h_judge.ipynb
            - nbs/1_data/02_read.ipynb
            - nbs/1_data/08_sources.ipynb
            - nbs/1_data/08a_spark.ipynb
        - section: Appendix on output
          contents:
            - nbs/4_points/04a_display.ipynb
            - nbs/5_validation/10a_results.ipynb
            - nbs/6_report/00_style.ipynb
            - nbs/6_report/01_bin_chart.ipynb
            - nbs/6_report/01_charts.ipynb
            - nbs/6_report/02_blocks.ipynb
            - nbs/6_report/03_sections.ipynb
            - nbs/6_report/06_chapters.ipynb
        - section: Appendix on the tools
          contents:
            - nbs/7_workflow/05_estimators.ipynb
            - nbs/7_workflow/18_job.ipynb
            - nbs/7_workflow/19_cli_build.ipynb
            - nbs/7_workflow/20_cli_common.ipynb
            - nbs/7_workflow/21_cli.ipynb
            - nbs/7_workflow/22_cli_reports.ipynb
            - nbs/7_workflow/22_score_file.ipynb
            - nbs/7_workflow/23_cli_score.ipynb
            - nbs/7_workflow/24_cli_export.ipynb
            - nbs/7_workflow/32_editor.ipynb
    - id: reference
      title: Reference
      contents:
        - nbs/reference/00_functions.ipynb
        - nbs/reference/01_commands.ipynb
        - nbs/reference/02_card_file.ipynb
        - nbs/reference/03_benchmarks.ipynb
