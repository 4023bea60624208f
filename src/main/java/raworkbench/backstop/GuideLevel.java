package raworkbench.backstop;

/** The levels at which the guide adds up an associate's day, with the coarsest first. */
public enum GuideLevel {
    ASSOCIATE,
    PERIOD,
    COUNTERPARTY,
    RESOURCE;

    /** Returns what tells one line from another at this level. */
    public String key(Side side, BackstopDay day) {
        return switch (this) {
            case ASSOCIATE -> "";
            case PERIOD -> day.period();
            case COUNTERPARTY -> day.period() + ", " + side.otherBaId(day) + ", " + day.udcId();
            case RESOURCE -> COUNTERPARTY.key(side, day) + ", " + day.resourceId();
        };
    }
}
