-- Reads CAISO's outage report, and keeps the last of the rows that have one outage and start.
SELECT count(*), sum(mw) FROM (
  SELECT last("CURTAILMENT END DATE TIME") AS finish, last("CURTAILMENT MW") AS mw, last("OUTAGE TYPE") AS type,
    last("NATURE OF WORK") AS nature, last("RESOURCE PMAX MW") AS pmax, last("NET QUALIFYING CAPACITY MW") AS nqc
  FROM read_csv(?, header = true)
  GROUP BY "RESOURCE ID", "OUTAGE MRID", "CURTAILMENT START DATE TIME"
) WHERE concat(finish, type, nature, pmax, nqc) <> ''
