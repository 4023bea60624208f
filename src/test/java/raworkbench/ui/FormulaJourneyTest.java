package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import org.junit.jupiter.api.Test;

class FormulaJourneyTest extends WindowTest {

    /** Half of 48 MW is out on two of July's 22 assessment days, which leaves 21 days' worth. */
    @Test
    void aFormulaIsPickedOrTypedAndItsFaultsShowAtOnce() throws IOException {
        importAs(
                "River",
                save(
                        "shown.csv",
                        "resource_id,product,start_date,end_date,mw\nRIVER_2_UNIT1,generic,2026-07-01,2026-07-31,48\n"),
                save("tickets.csv", """
                Outage ID,Resource ID,Outage Type,Start Date,Start Time,End Date,End Time,Pmax,Availability MW
                18001,RIVER_2_UNIT1,FORCED,07/14/2026,00:00,07/16/2026,00:00,48,24
                18002,RIVER_2_UNIT1,FORCED,07/18/2026,08:00,07/18/2026,12:30,48,0
                """));
        choose("#source-curtailmentmw", "Pmax");
        choose("#source-curtailmentmw", "A formula of my own");
        assertThat(text("#formula-curtailmentmw")).isEqualTo("[Pmax]");

        fill("#formula-curtailmentmw", "[Pmax] - [Availabilty MW]");
        settle();
        assertThat(text("#formula-fault-curtailmentmw")).endsWith("The nearest is [Availability MW].");
        assertThat(lookup("#assistant-accept").query().isDisabled()).isTrue();
        screenshot("assistant-formula-fault");

        fill("#formula-curtailmentmw", "[Pmax] / [Availability MW]");
        settle();
        assertThat(text("#failure")).contains("line 3, column Availability MW: found \"0\"");

        choose("#source-curtailmentmw", "Pmax less Availability MW");
        assertThat(text("#formula-curtailmentmw")).isEqualTo("[Pmax] - [Availability MW]");
        screenshot("assistant-formula");
        press("#assistant-accept");
        assertThat(text("#generic-availability")).isEqualTo("95.45 %");
    }

    @Test
    void aColumnOfAMasterFileIsKeptAsALabel() throws IOException {
        importAs("River", save("master.csv", """
            RES_ID,RES_NAME,FUEL_TYPE,MAX_GEN,MIN_GEN,STARTUP_TIME_HRS,OWNER,DESK
            RIVER_2_UNIT1,River 1,GAS,48,20,0.17,River Power,North
            RIVER_2_BT1,River Battery,LESR,100,-100,0,River Storage,South
            """));
        assertThat(text("#formula-startupminutes")).isEqualTo("[STARTUP_TIME_HRS] * 60");
        if (!lookup("#label-desk").queryAs(CheckBox.class).isSelected()) {
            interact(lookup("#label-desk").queryAs(CheckBox.class)::fire);
            settle();
        }
        interact(() -> lookup(".scroll-pane").queryAllAs(ScrollPane.class).forEach(pane -> pane.setVvalue(1)));
        screenshot("assistant-labels");
        assertThat(lookup(".column-header .label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains("Desk");
    }
}
