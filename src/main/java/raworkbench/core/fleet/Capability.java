package raworkbench.core.fleet;

import java.util.Optional;
import raworkbench.core.Text;

/**
 * What CAISO's Master Generating Capability list says of a resource.
 *
 * @param pmax its net dependable capacity, in millionths of a MW
 */
public record Capability(String resourceId, long pmax, String energySource) {
    /** Empty for a source that does not tell, such as OTHER. */
    public Optional<Technology> technology() {
        return Optional.ofNullable(
                switch (Text.key(energySource)) {
                    case "lesr" -> Technology.STORAGE;
                    case "sun", "solar" -> Technology.SOLAR;
                    case "wind" -> Technology.WIND;
                    case "water", "hydro" -> Technology.HYDRO;
                    case "hybd", "hybrid" -> Technology.HYBRID;
                    case "naturalgas", "gas", "biogas", "biomass", "coal", "oil", "geothermal", "nuclear", "uranium" ->
                        Technology.THERMAL;
                    default -> null;
                });
    }

    /** As standing data, for a resource that no resources table describes. Empty if its technology is not known. */
    public Optional<Resource> asResource() {
        return technology().map(known -> Resource.of(resourceId, pmax, Traits.of(known)));
    }
}
