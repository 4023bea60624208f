-- No table changes. From this format on, row_blocks holds the outage reports packed, with an index for each import.
-- A program that knows only earlier formats would take those blocks for damage. Reports stored as text stay as they are.
COMMENT ON TABLE row_blocks IS 'Rows as text, and the outage reports packed';
