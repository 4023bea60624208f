package raworkbench.app.charges;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.backstop.BackstopSettlement;
import raworkbench.backstop.BackstopTrials;
import raworkbench.backstop.Side;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.ComputedLine;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.RealTimeEnergy;
import raworkbench.energy.Recovery;
import raworkbench.energy.check.EnergyTrials;
import raworkbench.energy.meaf.MeteredPeriod;

/** The statement lines other than RAAIM's, as computed, each with the changes that are tried when it differs. */
public record OtherCharges(Map<LineKey, ComputedLine> lines, List<Notice> notices) {
    /** Computes every line of the charge codes and months that the statement has. */
    public static OtherCharges of(StudyCache cache, Map<LineKey, StatementLine> stated, Progress progress) {
        Map<LineKey, ComputedLine> lines = new HashMap<>();
        List<Notice> notices = new ArrayList<>();
        stated.keySet().stream()
                .collect(groupingBy(LineKey::code, TreeMap::new, mapping(LineKey::month, toSet())))
                .forEach((code, months) -> compute(
                                cache, code, new Selection(Set.of(), months), stated, progress, notices)
                        .forEach(line -> lines.put(line.key(), line)));
        return new OtherCharges(lines, notices);
    }

    private static Stream<ComputedLine> compute(
            StudyCache cache,
            ChargeCode code,
            Selection selection,
            Map<LineKey, StatementLine> stated,
            Progress progress,
            List<Notice> notices) {
        Study study = cache.study();
        return switch (code) {
            case BACKSTOP_CHARGE, BACKSTOP_PAYMENT -> {
                BackstopSettlement settlement = SettleBackstop.settle(study, selection);
                notices.addAll(settlement.notices());
                Side side = code == ChargeCode.BACKSTOP_CHARGE ? Side.CHARGE : Side.PAYMENT;
                yield BackstopTrials.lines(settlement, side, study.rulebook()).stream();
            }
            case RESIDUAL_ENERGY, REAL_TIME_RECOVERY -> {
                RealTimeEnergy energy = SettleEnergy.load(cache);
                List<EnergyPeriod> months = SettleEnergy.settle(energy, selection, progress);
                notices.addAll(energy.notices(months));
                boolean residual = code == ChargeCode.RESIDUAL_ENERGY;
                notices.addAll(
                        residual
                                ? List.of(EnergyTrials.partOnly())
                                : months.stream()
                                        .flatMap(month -> month.recoveryNotices().stream())
                                        .toList());
                yield months.stream()
                        .map(month -> residual
                                ? EnergyTrials.residual(month)
                                : noted(EnergyTrials.realTimeRecovery(month), month.recovery(), stated, notices));
            }
            case DAY_AHEAD_RECOVERY -> {
                List<MeteredPeriod> months = AdjustMetered.periods(study, selection);
                notices.addAll(AdjustMetered.notices(study, months));
                yield months.stream()
                        .map(month -> noted(EnergyTrials.dayAheadRecovery(month), month.recovery(), stated, notices));
            }
            case RAAIM_CHARGE, RAAIM_PAYMENT, YEAR_END -> Stream.empty();
        };
    }

    /** A unit has no rows on the days when it is off, so missing days are in doubt only if nothing explains a larger payment. */
    private static ComputedLine noted(
            ComputedLine line, Recovery month, Map<LineKey, StatementLine> stated, List<Notice> notices) {
        Finding finding = line.check(stated.get(line.key()));
        if (finding.candidates().get(0).is(Cause.UNEXPLAINED)
                && finding.difference().cents() < 0) {
            notices.addAll(month.daysNotLoaded());
        }
        return line;
    }

    /** Leads to where the Charges page shows a line. */
    public static Link link(LineKey key) {
        Operation operation = switch (key.code()) {
            case BACKSTOP_PAYMENT -> new SettleBackstop(Side.PAYMENT);
            case RESIDUAL_ENERGY -> new SettleResidual();
            case REAL_TIME_RECOVERY, DAY_AHEAD_RECOVERY -> new RecoverCosts();
            default -> new SettleBackstop(Side.CHARGE);
        };
        boolean byResource = operation.takes(Operation.SharedOption.RESOURCE);
        DetailLevel level = byResource ? SettleEnergy.DAY : BackstopView.ASSOCIATES;
        return new Link.ToLevel(
                "Open its days", operation, level, byResource ? key.resourceId() : "", key.month(), Map.of());
    }
}
