-- The resource that takes an edit's MW, or the name of the outage that it moves.
ALTER TABLE edits ADD other VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE edits ADD moved_days INT DEFAULT 0 NOT NULL;

-- Each file on disk that an import read, even one that it skipped as a copy. Imports of format 1 have none.
CREATE TABLE import_files (
    import_id BIGINT NOT NULL REFERENCES imports ON DELETE CASCADE,
    position  INT NOT NULL,
    path      VARCHAR NOT NULL,
    checksums VARCHAR NOT NULL,
    PRIMARY KEY (import_id, position)
);

-- A line for each of an import's blocks, with its keys and its checksum. The program fills it after this script.
CREATE TABLE import_contents (
    import_id BIGINT PRIMARY KEY REFERENCES imports ON DELETE CASCADE,
    blocks    VARCHAR NOT NULL
);

-- A checksum of each table but the two of blocks. The program fills it after this script.
CREATE TABLE seals (
    table_name VARCHAR PRIMARY KEY,
    seal       BIGINT NOT NULL
);
