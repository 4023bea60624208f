package raworkbench.cli;

import picocli.CommandLine.Model.CommandSpec;

/** {@code --what-if}. */
final class WhatIfOption {
    private final Arg<Boolean> flag;

    WhatIfOption(CommandSpec command) {
        flag = Arg.flag(command, "--what-if", 14, "Apply the what-if edits made to the case in the window.");
    }

    boolean isGiven() {
        return flag.or(false);
    }
}
