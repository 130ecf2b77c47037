package dev.potluck.transfer.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.potluck.testing.TestBot;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PantryFileTest {
    private static final String TABLE = """
            Food,Quantity,Unit,Use by
            eggs,6,,2027-01-20
            crème fraîche,200,ml,2027-02-03
            flour,1.5,kg,
            """;
    private static final List<String> FOODS =
            List.of("6 eggs 2027-01-20", "200 ml crème fraîche 2027-02-03", "1.5 kg flour");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsUnicodeWithAMark(String charset) {
        PantryFile file = read(("\uFEFF" + TABLE.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
        assertThat(printed(file)).isEqualTo(FOODS);
        assertThat(file.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252", "x-MacRoman", "IBM850"})
    void readsOtherEncodingsWithNoMark(String charset) {
        assertThat(printed(read(TABLE.getBytes(Charset.forName(charset))))).isEqualTo(FOODS);
    }

    @Test
    void saysWhichCodePageItGuessed() {
        PantryFile file = read("Food;Qty\nгречка;2\n".getBytes(Charset.forName("windows-1251")));
        assertThat(file.lines().get(0).item().name()).isEqualTo("гречка");
        assertThat(file.notes()).anyMatch(note -> note.contains("windows-1251"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Menge;Einheit;Lebensmittel;MHD\n6;Stk;eggs;20.01.2027\n200;ml;crème fraîche;3.2.27\n1,5;kg;flour;",
                "sep=|\nitem|qty|expires\neggs|6|1/20/2027\ncrème fraîche|200ml|2/3/2027\nflour|1 1/2 kg|n/a",
                "Pantry,,\nIngredients,,\n,,\nName,Amount,Best before\n\neggs,6 pcs,20 Jan 2027\nFridge,,\n"
                        + "crème fraîche,200 ml,\"Feb 3, 2027\"\nflour,\"1,5 kg\",-\nTotal,3,",
                "1\teggs\t6\t\t2027-01-20\r2\tcrème fraîche\t200\tml\t2027-02-03\r3\tflour\t1,5\tkg",
                "My list\ndairy,eggs,6,20/01/2027\ndairy,crème fraîche,200 ml,03/02/2027\nbaking,flour,1.5 kg",
                "Food\tQty\tUse by\neggs\t6\t46407\ncrème fraîche\t200 ml\t2027-02-03T00:00:00Z\nflour\t1.500 kg\nsalt\t0.0",
                "eggs,6,46407\ncrème fraîche,200 ml,46421\nflour,3 x 0.5 kg",
                "| Food | Qty | Expiry (dd/mm/yy) |\n|--|--|--|\n| eggs | 6 large | 2027-01-20 |\n"
                        + "| fraîche, crème | 200 ml | 03/02/27 |\n| flour | 1.5 kg | |",
                "Fridge:\n- 6 eggs until 2027-01-20\n- crème fraîche 200 ml (use by 2027-02-03)\n\nflour 1,5 kg",
            })
    void readsLayouts(String text) {
        assertThat(printed(read(text))).isEqualTo(FOODS);
    }

    @Test
    void tellsAListFromATable() {
        assertThat(printed(read("eggs, milk, 2 onions\ncream 0,25 l\nrice 1,5 kg")))
                .containsExactly("eggs", "milk", "2 onions", "0.25 l cream", "1.5 kg rice");
        assertThat(printed(read("Item,Weight (g)\nrice,500\n\"butter\",\"1,250.5\"")))
                .containsExactly("500 g rice", "1251 g butter");
    }

    @Test
    void takesNeitherCategoriesNorWhatIsMissing() {
        PantryFile file = read("milk,dairy\napples,fruit\nout of flour\nneed sugar");
        assertThat(printed(file)).containsExactly("milk", "apples");
        assertThat(String.join("\n", file.notes())).contains("dairy", "fruit", "flour", "sugar");
    }

    @Test
    void keepsUtf8AroundAStrayByte() {
        byte[] bytes = "crème fraîche, jalape?os".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 3] = (byte) 'ñ';
        assertThat(printed(read(bytes))).containsExactly("crème fraîche", "jalapeños");
    }

    @Test
    void saysWhatItLeftOut() {
        PantryFile file = read("""
                Stock on hand
                Food,Qty,Price,Use by
                eggs,plenty of,2.10,soon
                milk,0,1.00,
                rice,1 kg,,
                rice,500 g,,
                zorblax,2,,
                """);
        assertThat(printed(file)).containsExactly("eggs", "1.5 kg rice", "2 zorblaxes");
        assertThat(String.join("\n", file.notes()))
                .contains("\"Stock on hand\" (line 1)", "columns: Price", "\"plenty of\" (line 3)", "\"soon\" (line 3)")
                .contains("is none: \"milk\" (line 4)", "more than one line", "I don't know zorblax");
    }

    @Test
    void namesTheLineThatCouldMeanTwoThings() {
        String dates = "Food,Use by\n\nmilk,01/02/2027";
        assertThatThrownBy(() -> read(dates)).hasMessageContainingAll("Line 3", "01/02/2027", "2027-03-01");
        assertThat(printed(read(dates, Hint.MDY))).containsExactly("milk 2027-01-02");

        for (String figures : List.of("Food;Qty\nflour;1.500 g", "rice\n1.500 g flour")) {
            assertThatThrownBy(() -> read(figures)).hasMessageContainingAll("Line 2", "1.500");
            assertThat(printed(read(figures, Hint.COMMA))).contains("1500 g flour");
        }
    }

    @Test
    void readsFullWidthFigures() {
        assertThat(printed(read("Food,Quantity\nflour,１．５ｋｇ\neggs,１２"))).containsExactly("1.5 kg flour", "12 eggs");
    }

    @Test
    void reportsAFigureWithAStrangeMark() {
        PantryFile file = read("Food;Qty;Unit\nsugar;1·5;kg\nmilk;2-3;l");
        assertThat(printed(file)).containsExactly("sugar", "2 l milk");
        assertThat(file.notes()).anyMatch(note -> note.contains("1·5 kg"));
    }

    @Test
    void refusesWhatItWouldMisread() {
        assertThatThrownBy(() -> read("Food,Qty,Unit\nrice,1,kg\nflour,1,5,kg"))
                .hasMessageContaining("Line 3 has more");
        assertThatThrownBy(() -> read("Food,Qty\nrice,1\n\"flour,2\neggs,3")).hasMessageContaining("Line 3 opens");
        assertThatThrownBy(() -> read("eggs,6,2.10\nmilk,2,0.99")).hasMessageContaining("which column");
        assertThatThrownBy(() -> read("Food,Use by\neggs,20/01/2027\nmilk,01/20/2027"))
                .hasMessageContaining("Line 3");
        assertThatThrownBy(() -> read("Dear tenant,\nThe rent is due.\nKind regards"))
                .hasMessageContaining("no list");
        assertThatThrownBy(() -> read("PK\3\4xl/workbook.xml")).hasMessageContaining("save it as CSV");
        assertThatThrownBy(() -> read("%PDF-1.7")).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> read("eggs\n".repeat(20_001))).hasMessageContaining("more than 20000 lines");
    }

    private static PantryFile read(String text, Hint... hints) {
        return read(text.getBytes(StandardCharsets.UTF_8), hints);
    }

    private static PantryFile read(byte[] bytes, Hint... hints) {
        FileText text = FileText.of(bytes, null, TestBot.KNOWLEDGE.catalogue());
        return PantryFile.read(text, Set.of(hints), TestBot.KNOWLEDGE.lines());
    }

    private static List<String> printed(PantryFile file) {
        return file.lines().stream()
                .map(line -> line.item().print() + (line.useBy() == null ? "" : " " + line.useBy()))
                .toList();
    }
}
