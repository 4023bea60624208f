package raworkbench.store;

/** A piece of an import's records, which is one row of the store. */
public sealed interface Block permits HourMonth, RowBlock, OutageBlock {}
