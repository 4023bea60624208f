-- July 2024's charges from day-ahead public bids, for resources that each show 50 MW of generic capacity.
WITH offers AS (
  SELECT RESOURCEBID_SEQ AS resource_id, SELFSCHEDMW AS scheduled, SCH_BID_XAXISDATA AS point,
    coalesce(TIMEINTERVALSTART, SCH_BID_TIMEINTERVALSTART) AS first, coalesce(TIMEINTERVALEND, SCH_BID_TIMEINTERVALSTOP) AS last
  FROM read_csv(?, header = true, types = {
    RESOURCEBID_SEQ: 'VARCHAR', SELFSCHEDMW: 'DOUBLE', SCH_BID_XAXISDATA: 'DOUBLE', TIMEINTERVALSTART: 'TIMESTAMP',
    TIMEINTERVALEND: 'TIMESTAMP', SCH_BID_TIMEINTERVALSTART: 'TIMESTAMP', SCH_BID_TIMEINTERVALSTOP: 'TIMESTAMP'})
  WHERE RESOURCE_TYPE = 'GENERATOR' AND MARKETPRODUCTTYPE = 'EN'
), hours AS (
  SELECT resource_id, hour, least(50, greatest(0, sum(scheduled), max(point))) AS available
  FROM (SELECT *, unnest(range(first, last, INTERVAL 1 HOUR)) AS hour FROM offers) GROUP BY ALL
)
SELECT resource_id, 'generic', (4404 * greatest(0, 47.25 - coalesce(sum(available) FILTER (
    hour(hour) BETWEEN 16 AND 20 AND isodow(hour) <= 5 AND day(hour) <> 4), 0) / 110))::DECIMAL(18, 6)::DECIMAL(18, 2)
FROM hours GROUP BY resource_id ORDER BY resource_id
