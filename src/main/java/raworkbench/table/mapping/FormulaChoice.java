package raworkbench.table.mapping;

/** A formula that may give one of our columns, and what it does in plain words. */
public record FormulaChoice(String words, String formula) {}
