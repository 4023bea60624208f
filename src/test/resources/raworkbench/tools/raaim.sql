-- The daily method for July 2024, for the columns that the benchmark's table has.
WITH hours AS (
  SELECT resource_id, trade_date, market,
    hour_ending BETWEEN 17 AND 21 AND isodow(trade_date) <= 5 AND trade_date <> DATE '2024-07-04' AS in_generic,
    CASE WHEN hour_ending BETWEEN 6 AND 22 THEN flex1_mw ELSE 0 END AS flexible,
    CASE WHEN in_generic THEN greatest(0, generic_mw - generic_exempt_mw) ELSE 0 END AS uncapped,
    greatest(0, uncapped - flexible) AS generic,
    least(self_schedule_mw + economic_mw, limit_mw) AS offered,
    least(charging_mw, limit_mw) AS charging,
    least(flexible, greatest(0, offered - self_schedule_mw) + charging) AS flexible_met,
    least(generic, offered - greatest(0, flexible_met - charging)) AS generic_met
  FROM read_csv(?, header = true, auto_detect = false, columns = {
    resource_id: 'VARCHAR', trade_date: 'DATE', hour_ending: 'TINYINT', market: 'VARCHAR', generic_mw: 'DOUBLE',
    flex1_mw: 'DOUBLE', generic_exempt_mw: 'DOUBLE', self_schedule_mw: 'DOUBLE', economic_mw: 'DOUBLE',
    charging_mw: 'DOUBLE', limit_mw: 'DOUBLE'})
), markets AS (
  SELECT resource_id, trade_date, market = 'DA' AS day_ahead,
    sum(uncapped) / 5 AS uncapped, sum(generic) / 5 AS generic, sum(generic_met) / 5 AS generic_met,
    sum(flexible) / 17 AS flexible, sum(flexible_met) / 17 AS flexible_met
  FROM hours GROUP BY ALL
), worse AS (
  -- Real time wins a tie.
  SELECT resource_id,
    arg_min({owed: generic, met: generic_met, uncapped: uncapped},
      coalesce(generic_met / nullif(generic, 0), 2) + day_ahead::INT * 1e-12) AS g,
    arg_min({owed: flexible, met: flexible_met},
      coalesce(flexible_met / nullif(flexible, 0), 2) + day_ahead::INT * 1e-12) AS f
  FROM markets GROUP BY resource_id, trade_date
), months AS (
  SELECT resource_id, sum(g.owed * weight) AS generic, sum(g.met * weight) AS generic_met,
    sum(f.owed * weight) AS flexible, sum(f.met * weight) AS flexible_met
  FROM (SELECT *, greatest(g.uncapped, f.owed) / nullif(g.owed + f.owed, 0) AS weight FROM worse)
  GROUP BY ALL
)
SELECT resource_id, product, (floor(round(owed / days * greatest(0, 0.945 - met / owed) * 440400, 5) + 0.5) / 100)::DECIMAL(18, 2)
FROM (
  SELECT resource_id, 'generic' AS product, generic AS owed, generic_met AS met, 22 AS days FROM months
  UNION ALL SELECT resource_id, 'flexible', flexible, flexible_met, 31 FROM months)
WHERE owed > 0 AND resource_id IS NOT NULL
ORDER BY resource_id, product DESC
