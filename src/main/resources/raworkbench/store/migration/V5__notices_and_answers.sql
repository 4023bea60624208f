-- What was said when an import was read. The kind is the name of a NoticeKind.
CREATE TABLE import_notices (
    import_id   BIGINT NOT NULL REFERENCES imports ON DELETE CASCADE,
    position    INT NOT NULL,
    kind        VARCHAR NOT NULL,
    subject     VARCHAR NOT NULL,
    resource_id VARCHAR NOT NULL,
    first_day   DATE,
    last_day    DATE,
    fact        VARCHAR NOT NULL,
    advice      VARCHAR NOT NULL,
    PRIMARY KEY (import_id, position)
);

-- What the user answered to its questions, so that it can be read again in the same way.
CREATE TABLE import_answers (
    import_id BIGINT NOT NULL REFERENCES imports ON DELETE CASCADE,
    position  INT NOT NULL,
    question  VARCHAR NOT NULL,
    choice    VARCHAR NOT NULL,
    PRIMARY KEY (import_id, position)
);

-- The hours' numbering was the only answer that an import kept.
INSERT INTO import_answers SELECT id, 0, 'hours.numbering', 'consecutive' FROM imports WHERE consecutive;

-- The class Format5 has just rewritten the blocks, and held these counts against import_contents.
ALTER TABLE imports DROP COLUMN consecutive, hour_months, row_blocks;

-- Files that overlapped were added up, and stored imports keep their results. LaterQuestion reads this answer.
INSERT INTO settings
SELECT DISTINCT i.case_id, 'answer.later:' || LEFT(p.checksum, 12) || '/' || p.table_name, 'as-stored'
FROM imports i JOIN import_parts p ON p.import_id = i.id
WHERE p.table_name IN ('showings', 'outages', 'substitutions');

-- A line's dispute as it was filed. Its status and note are in reviews.
CREATE TABLE filings (
    case_id             BIGINT NOT NULL REFERENCES cases ON DELETE CASCADE,
    resource_id         VARCHAR NOT NULL,
    trade_month         VARCHAR NOT NULL,
    product             VARCHAR NOT NULL,
    charge_code         INT NOT NULL,
    case_number         VARCHAR NOT NULL,
    filed_on            DATE NOT NULL,
    claimed_cents       BIGINT NOT NULL,
    billed_cents        BIGINT NOT NULL,
    billed_in_all_cents BIGINT NOT NULL,
    PRIMARY KEY (case_id, resource_id, trade_month, product, charge_code)
);

CREATE TABLE review_history (
    case_id     BIGINT NOT NULL REFERENCES cases ON DELETE CASCADE,
    resource_id VARCHAR NOT NULL,
    trade_month VARCHAR NOT NULL,
    product     VARCHAR NOT NULL,
    charge_code INT NOT NULL,
    position    INT NOT NULL,
    changed_on  DATE NOT NULL,
    status      VARCHAR NOT NULL,
    PRIMARY KEY (case_id, resource_id, trade_month, product, charge_code, position)
);

-- A close's lines are one packed text, since every write seals each small table again.
CREATE TABLE closes (
    case_id   BIGINT NOT NULL REFERENCES cases ON DELETE CASCADE,
    position  INT NOT NULL,
    name      VARCHAR NOT NULL,
    closed_on DATE NOT NULL,
    content   VARCHAR NOT NULL,
    PRIMARY KEY (case_id, position)
);
