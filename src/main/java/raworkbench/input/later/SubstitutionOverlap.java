package raworkbench.input.later;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.fleet.Substitution;

/** A substitution is known by its resource, substitute, product and start. */
final class SubstitutionOverlap implements Overlap<Substitution> {
    @Override
    public Object thing(Substitution row) {
        return List.of(row.resourceId(), row.substituteId(), row.capacity().product(), row.start());
    }

    @Override
    public String key(Substitution row) {
        return row.substituteId() + ", " + row.capacity().product().id() + ", " + Pacific.text(row.start());
    }

    @Override
    public String said(Substitution row) {
        return Text.mw(row.mw()) + " MW to " + Pacific.text(row.end());
    }

    @Override
    public Optional<LocalDate> lastDay(Substitution row) {
        return Optional.of(row.lastDay());
    }
}
