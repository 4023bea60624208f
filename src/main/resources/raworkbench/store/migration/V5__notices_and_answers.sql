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
