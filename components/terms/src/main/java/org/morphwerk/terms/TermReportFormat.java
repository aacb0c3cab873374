package org.morphwerk.terms;

/** The formats of the report of a check. */
public enum TermReportFormat {
  /** A row for each target term of each term in a segment, without a header. */
  TSV,
  /** A page that needs no other file, with the terms marked on both sides. */
  HTML,
  /** A JSON object for each segment, with the offsets of its terms. */
  JSONL
}
