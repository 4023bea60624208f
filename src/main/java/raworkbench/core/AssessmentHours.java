package raworkbench.core;

/** The hours in which capacity is assessed: the same window on each day, or whichever hours were tight. */
public sealed interface AssessmentHours permits HourWindow, AssessmentHours.Tight {
    /** The rule only names the tight hours. Which they were comes with the data. */
    enum Tight implements AssessmentHours {
        HOURS;

        @Override
        public String toString() {
            return "tight";
        }
    }

    static AssessmentHours parse(String text) {
        try {
            return text.strip().equalsIgnoreCase(Tight.HOURS.toString()) ? Tight.HOURS : HourWindow.parse(text);
        } catch (IllegalArgumentException expected) {
            throw new IllegalArgumentException(expected.getMessage() + ", or tight", expected);
        }
    }
}
