package raworkbench.table.out;

/** A cell that scripts know by its ID and people by its title. */
public record Named(String id, String title) {
    @Override
    public String toString() {
        return id;
    }
}
