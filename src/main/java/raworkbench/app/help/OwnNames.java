package raworkbench.app.help;

import java.util.stream.Stream;
import raworkbench.app.study.Study;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.flex.need.LseLoad;
import raworkbench.flex.need.LseShares;
import raworkbench.input.catalog.Tables;
import raworkbench.input.own.FlexTables;
import raworkbench.input.own.UcapTables;
import raworkbench.raaim.pool.LoadShare;
import raworkbench.ucap.value.Requirement;

/** The names of resources and companies in a user's data, which the glossary must not take for terms. */
public final class OwnNames {
    private OwnNames() {}

    public static Stream<String> in(Study study) {
        return Stream.of(
                        study.portfolio().resources().stream().flatMap(OwnNames::in),
                        study.records().of(FlexTables.LSE_SHARES).stream().map(LseShares::lseId),
                        study.records().of(FlexTables.LSE_LOAD).stream().map(LseLoad::lseId),
                        study.records().of(UcapTables.REQUIREMENTS).stream().map(Requirement::lseId),
                        study.records().of(Tables.LOAD_SHARES).stream().map(LoadShare::lseId))
                .flatMap(names -> names)
                .distinct();
    }

    private static Stream<String> in(ResourceRecords records) {
        return Stream.of(
                        Stream.of(records.resourceId()),
                        Stream.ofNullable(records.resource()).map(Resource::schedulingCoordinator),
                        records.showings().stream().map(Showing::lseId))
                .flatMap(names -> names);
    }
}
