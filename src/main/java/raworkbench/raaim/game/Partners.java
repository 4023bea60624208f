package raworkbench.raaim.game;

import static java.util.stream.Collectors.groupingBy;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;

/** Finds the other resources that a resource's scheduling coordinator could use. Thread-safe. */
public final class Partners {
    /** With no scheduling coordinators named, this many resources or fewer are taken to be one portfolio. */
    private static final int LARGEST_PORTFOLIO = 25;

    private final Portfolio portfolio;
    private final Map<YearMonth, Map<String, List<String>>> byCoordinator = new ConcurrentHashMap<>();

    public Partners(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    public List<String> of(ResourceInMonth searched) {
        List<String> others = others(searched);
        return others.size() == LARGEST_PORTFOLIO && coordinator(searched).isEmpty() ? List.of() : others;
    }

    /** Says so if the portfolio is too large for all of it to be tried. */
    public Optional<Notice> notice(ResourceInMonth searched) {
        String coordinator = coordinator(searched);
        return others(searched).size() < LARGEST_PORTFOLIO
                ? Optional.empty()
                : Optional.of(NoticeKind.SEARCH.of(
                        coordinator.isEmpty()
                                ? "Moves between resources were not tried. Give sc_id in a resources table to say which belong together."
                                : "Moves within " + coordinator + " were tried with its first " + LARGEST_PORTFOLIO
                                        + " other resources only."));
    }

    String coordinator(ResourceInMonth searched) {
        return portfolio.get(searched.resourceId()).schedulingCoordinator();
    }

    private List<String> others(ResourceInMonth searched) {
        return byCoordinator
                .computeIfAbsent(
                        searched.month(),
                        month -> portfolio.resources().stream()
                                .filter(records -> !Portfolio.isThirdParty(records, month))
                                .collect(groupingBy(
                                        ResourceRecords::schedulingCoordinator,
                                        Collectors.mapping(ResourceRecords::resourceId, Collectors.toList()))))
                .getOrDefault(coordinator(searched), List.of())
                .stream()
                .filter(id -> !id.equals(searched.resourceId()))
                .limit(LARGEST_PORTFOLIO)
                .toList();
    }
}
