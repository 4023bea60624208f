package raworkbench.core.statement;

/** Who a letter is from. A detail that has not been typed is empty. */
public record Sender(String company, String coordinatorId, String contact) {
    public static final Sender NONE = new Sender("", "", "");

    public Sender {
        company = company.strip();
        coordinatorId = coordinatorId.strip();
        contact = contact.strip();
    }

    public boolean isComplete() {
        return !company.isEmpty() && !coordinatorId.isEmpty() && !contact.isEmpty();
    }
}
