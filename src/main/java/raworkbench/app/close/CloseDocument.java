package raworkbench.app.close;

import java.util.List;
import java.util.function.BiFunction;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Grouping;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.raaim.close.Close;
import raworkbench.report.Document;
import raworkbench.table.out.Output;

/** {@code raaim close-page} and {@code raaim close-workbook}: the books as a document. */
public final class CloseDocument extends Operation {
    private final BiFunction<ShownBooks, Request, Link.ToFile> document;

    private CloseDocument(Signature signature, BiFunction<ShownBooks, Request, Link.ToFile> document) {
        super(signature
                .with(SharedOption.RESOURCE, SharedOption.MONTH, SharedOption.DOCUMENT, SharedOption.TODAY)
                .giving(DetailLevel.DOCUMENT)
                .filtering());
        this.document = document;
    }

    public static CloseDocument page() {
        return new CloseDocument(
                Signature.of("raaim close-page", "Manager's page", "The close on one page, as Word or HTML.")
                        .taking(CloseBooks.AS_OF, CloseBooks.THROUGH),
                (books, request) -> new Link.ToFile(
                        "Manager's page…",
                        name(books),
                        Document.WORD_FIRST,
                        file -> ManagerPage.of(books, request.saved().sender(), request.today())
                                .save(file)));
    }

    public static CloseDocument workbook() {
        return new CloseDocument(
                Signature.of(
                                "raaim close-workbook",
                                "Accounting workbook",
                                "The close's entries, lines and shares, a sheet each.")
                        .taking(CloseBooks.AS_OF, CloseBooks.THROUGH, Grouping.PARAM),
                (books, request) -> {
                    String label = CloseBooks.label(request, books);
                    return new Link.ToFile(
                            "Workbook…",
                            name(books),
                            List.of("xlsx"),
                            file -> Output.saveWorkbook(
                                    AccountingWorkbook.sheets(books, label, request.today()), file));
                });
    }

    private static String name(ShownBooks books) {
        Close kept = books.kept();
        return kept == null ? "RAAIM books" : "RAAIM close " + kept.name();
    }

    public Link.ToFile file(Request request) {
        return document.apply(CloseBooks.books(request), request);
    }

    @Override
    protected Outcome run(Request request) {
        ShownBooks books = CloseBooks.books(request);
        return Outcome.of(document.apply(books, request), books.notices());
    }
}
