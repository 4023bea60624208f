package raworkbench.raaim.screen;

import java.util.List;
import raworkbench.core.Money;

/** A month with its gaps shown, both with its bids as they stand and with the added MW offered. */
record GapsShown(Charges asBid, Charges offered) {
    static GapsShown of(Charges from, List<ShowingGap> gaps) {
        Charges asBid = from.after(gaps.stream().map(ShowingGap::fill).toList());
        Charges offered = asBid.after(gaps.stream().map(ShowingGap::offer).toList());
        // Offers that change nothing would only clutter the what-if.
        return new GapsShown(asBid, offered.total().equals(asBid.total()) ? asBid : offered);
    }

    /** The dollars that rest only on the lack of bids. */
    Money unbid() {
        return asBid.total().minus(offered.total());
    }
}
