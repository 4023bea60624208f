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
