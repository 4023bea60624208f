-- The resource that takes an edit's MW, or the name of the outage that it moves.
ALTER TABLE edits ADD other VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE edits ADD moved_days INT DEFAULT 0 NOT NULL;

-- One resource's result depends on which markets the whole case has bids in. This answers that without reading the bids.
CREATE INDEX hour_months_markets ON hour_months (import_id, table_name, trade_month, markets);
