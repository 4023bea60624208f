package raworkbench.core.price;

import java.util.Arrays;
import java.util.regex.Pattern;
import raworkbench.core.Text;

/** The markets that prices come from, the nearest to real time first. */
enum PriceMarket {
    FIVE_MINUTE("(rt[md]?|realtime)(market|dispatch|hourly)?|(rt[md]?|realtime)?(5|five)min(ute)?s?(market)?|rt[md]?5"),
    FIFTEEN_MINUTE("rtpd|rtuc|fmm|(rtm?|realtime)?(15|fifteen)min(ute)?s?(market)?|rtm?15"),
    HOUR_AHEAD("hasp|ha|hourahead.*"),
    DAY_AHEAD("dam?|ifm|dayahead(market|hourly)?"),
    /** Its prices are for capacity, not energy. */
    RUC("(dam?)?ruc|residualunitcommitment"),
    UNKNOWN(".*");

    private final Pattern spellings;

    PriceMarket(String spellings) {
        this.spellings = Pattern.compile(spellings);
    }

    static PriceMarket spelt(String name) {
        return Arrays.stream(values())
                .filter(market -> market.spellings.matcher(Text.key(name)).matches())
                .findFirst()
                .orElse(UNKNOWN);
    }
}
