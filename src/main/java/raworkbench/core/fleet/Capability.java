package raworkbench.core.fleet;

import java.util.Optional;
import raworkbench.core.Technology;

/**
 * What CAISO's Master Generating Capability list says of a resource.
 *
 * @param pmax its net dependable capacity, in millionths of a MW
 */
public record Capability(String resourceId, long pmax, String energySource) {
    /** Is empty if the energy source, such as OTHER, does not show the technology. */
    public Optional<Technology> technology() {
        return Technology.ofFuel(energySource);
    }

    /** Makes standing data for a resource that the resources table lacks. It is empty if the technology is not known. */
    public Optional<Resource> asResource() {
        return technology().map(known -> Resource.of(resourceId, pmax, Traits.of(known)));
    }
}
