package raworkbench.raaim;

import raworkbench.core.Market;

/** The market that counts for a product on a day, and why. */
public record MarketChoice(Performance dayAhead, Performance realTime, Reason reason) {
    public enum Reason {
        DAY_AHEAD_WORSE(Market.DA, "day-ahead is worse"),
        ONLY_DAY_AHEAD(Market.DA, "only day-ahead has an obligation"),
        REAL_TIME_WORSE(Market.RT, "real time is worse"),
        ONLY_REAL_TIME(Market.RT, "only real time has an obligation"),
        TIE(Market.RT, "a tie goes to real time"),
        NO_OBLIGATION(Market.RT, "neither has an obligation");

        private final Market market;
        private final String words;

        Reason(Market market, String words) {
            this.market = market;
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** The worse market, and real time on a tie. Tariff 40.9.4(a)(1) and (b). */
    public static MarketChoice between(Performance dayAhead, Performance realTime) {
        Reason reason;
        if (dayAhead.obligation() == 0) {
            reason = realTime.obligation() == 0 ? Reason.NO_OBLIGATION : Reason.ONLY_REAL_TIME;
        } else if (realTime.obligation() == 0) {
            reason = Reason.ONLY_DAY_AHEAD;
        } else if (dayAhead.isWorseThan(realTime)) {
            reason = Reason.DAY_AHEAD_WORSE;
        } else {
            reason = realTime.isWorseThan(dayAhead) ? Reason.REAL_TIME_WORSE : Reason.TIE;
        }
        return new MarketChoice(dayAhead, realTime, reason);
    }

    public Market market() {
        return reason.market;
    }

    public Performance in(Market market) {
        return market == Market.DA ? dayAhead : realTime;
    }

    public Performance used() {
        return in(market());
    }
}
