-- Mappings belong to no case, and apply to every later import. Each is held as the text of its file.
CREATE TABLE mappings (
    name VARCHAR PRIMARY KEY,
    json VARCHAR NOT NULL
);

-- An import keeps a copy of each mapping that it was read through, so that it can be read again in the same way.
CREATE TABLE import_mappings (
    import_id BIGINT NOT NULL REFERENCES imports ON DELETE CASCADE,
    position  INT NOT NULL,
    name      VARCHAR NOT NULL,
    json      VARCHAR NOT NULL,
    PRIMARY KEY (import_id, position)
);

-- A record that the user added, changed or deleted. Each record is a JSON object of its cells, empty if there is none.
CREATE TABLE corrections (
    case_id        BIGINT NOT NULL REFERENCES cases ON DELETE CASCADE,
    position       INT NOT NULL,
    table_name     VARCHAR NOT NULL,
    original       VARCHAR NOT NULL,
    corrected      VARCHAR NOT NULL,
    seen_originals INT NOT NULL,
    seen_equal     INT NOT NULL,
    seen_alike     INT NOT NULL,
    made_at        TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (case_id, position)
);
